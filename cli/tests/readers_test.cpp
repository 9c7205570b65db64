#include <gtest/gtest.h>

#include "adversaries/packers/list.hpp"
#include "cli/input/atlases/placements.hpp"
#include "cli/input/cases/sequence.hpp"
#include "engine/text/error.hpp"
#include "engine/text/number.hpp"

namespace squarecheck::cli {
namespace {

// The sides as text, or the error.
std::string sides_in(std::string_view bytes, const Units& units = {}) {
  try {
    Source source("f", bytes_in_memory(bytes));
    const CaseHeader header = read_case_header(source, known_packers());
    Subject subject = subject_of(header.subject, known_packers());
    if (header.subject.empty()) subject.units = units;
    const Sequence sequence = read_whole_sequence(source, header, subject);
    return sequence_text(sequence.events, subject.units) +
           (sequence.notes.empty() ? "" : " (" + sequence.notes.front() + ')');
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string boxes_in(std::string_view bytes, const std::optional<Units>& sheet = parse_sheet("100", true)) {
  try {
    Source source("f", bytes_in_memory(bytes));
    const Placements found = read_placements(source, {sheet});
    std::string text;
    for (std::size_t i = 0; i < found.boxes.size(); ++i) {
      const checker::Box& box = found.boxes[i];
      text += found.name(i);
      for (const std::int64_t value : {box.x, box.y, box.width, box.height})
        text += ' ' + std::to_string(value);
      text += ';';
    }
    return text;
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string utf16(std::string_view latin1, bool big_endian, bool marked) {
  std::string bytes;
  if (marked) bytes = big_endian ? "\xfe\xff" : "\xff\xfe";
  for (const char c : latin1) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

::testing::AssertionResult has_words(const std::string& message, std::string_view words) {
  return message.find(words) != std::string::npos ? ::testing::AssertionSuccess()
                                                  : ::testing::AssertionFailure() << message;
}

TEST(Sequences, ReadTheSameHoweverTheyWereSavedOrTyped) {
  const std::vector<std::string> files{"0.25\n0.1\n0.1\n",
                                       "0.25 0.1*2",
                                       "0.25, 0.1, 0.1,",
                                       "0.25,0.1,0.1",
                                       "1/4\t1e-1\t.10",
                                       "0.25\r0.1\r\r0.1",
                                       "\ufeff0.25\r\n0.1\r\n0.1\r\n",
                                       "0,25\n0,1\n0,1",
                                       "0,25;0,1;0,1",
                                       "# a remark\n0.25 # another\n0.1 * 2",
                                       "[0.25, 0.1, 0.1]",
                                       "// exported\n[0.25, 0.1, 0.1]",
                                       "sides = [\n  0.25,\n  '0.1', 0.1,\n]",
                                       "[np.float64(0.25), np.float64(0.1), np.float64(0.1)]",
                                       R"({"sides": ["0.25", 1E-1, 0.1]})",
                                       R"([{"size": 0.25}, {"w": 0.1, "h": 0.10}, {"side": 0.1}])",
                                       "Side\n0.25\n0.1\n0.1",
                                       "name\tSIZE\na\t0.25\n\t\nb\t0.1\nc\t0.1",
                                       "w,h\n\"0.25\",0.25\n0.1,0.1\n0.1,1e-1",
                                       "Ma\xdf 2026;\n\nname;side\n\xe4;0,25\nb;0,1\nc;\"0,1\"\n;\n",
                                       utf16("side\r\n0.25\r\n0.1\r\n0.1", false, true),
                                       utf16("0.25 0.1 0.1", true, true),
                                       utf16("0.25 0.1 0.1", false, false)};
  for (const std::string& file : files) EXPECT_EQ(sides_in(file), "0.25 0.1*2") << file;
}

TEST(Sequences, NeverPassThroughADouble) {
  EXPECT_EQ(sides_in(R"({"sides": [0.250000000000000001, 0.123456789012345678]})"),
            "0.25+eps 0.123456789012345678");
  EXPECT_TRUE(
      sides_in("1/4-eps 1/3").starts_with("0.25-eps 0.333333333333333333 (f:1: '1/3' is off the grid"));
}

TEST(Sequences, AreRefusedWhereTheyCouldBeMisread) {
  const Units pixels = Units::of_pixels(4096);
  EXPECT_TRUE(has_words(sides_in("1,024\n", pixels), "f:1: '1,024' is ambiguous"));
  EXPECT_TRUE(has_words(sides_in("1 024\n", pixels), "'024' is ambiguous"));
  EXPECT_TRUE(has_words(sides_in("12.5", pixels), "not a whole number of pixels"));
  EXPECT_TRUE(has_words(sides_in("w,h\n1,1\n2,3", pixels), "f:3: '2' by '3' is not a square"));
  EXPECT_TRUE(has_words(sides_in("name,side\na,0,25"), "decimal comma"));
  EXPECT_TRUE(has_words(sides_in("O.25\n0.1"), "f:1: 'O.25' is not a number"));
  EXPECT_TRUE(
      has_words(sides_in("name,side\na,0.1\nb,0.2\nTotal,0.3"), "f:4: 'Total' looks like a row of totals"));
  EXPECT_TRUE(has_words(sides_in("[0.1, 0.2"), "never closed"));
  EXPECT_TRUE(has_words(sides_in("0.1\n# set: r1=0.67"), "at the top"));
}

TEST(Sequences, GetANoteWhereTheyMayBeMeantOtherwise) {
  const Units pixels = Units::of_pixels(4096);
  EXPECT_TRUE(has_words(sides_in("64,64\n32,32\n", pixels), "put the header w,h"));
  EXPECT_TRUE(has_words(sides_in("name,side\na,10\nb,20\n,30\n", pixels), "row of totals"));
  EXPECT_TRUE(
      has_words(sides_in("3000\n2000\n5000\n", pixels), "f:3: '5000' is the sum of the rows above it"));
  EXPECT_EQ(sides_in("name,side\na,10\nb,20\nc,30\n", pixels), "10 20 30");
}

TEST(Sequences, HoldMotifsRectanglesAndFrees) {
  const std::string wide = "# format: 2\n# packer: exec\n# pieces: rectangles\n# can: free\n";
  EXPECT_EQ(sides_in(wide + "((9 2*2)*2 3x5)*2 free 0\n300 x 200 * 2"),
            "9 2*2 9 2*2 3x5 9 2*2 9 2*2 3x5 free 0 300x200*2");
  EXPECT_EQ(sides_in(wide + R"({"pieces": ["3x5", "free 0"]})"), "3x5 free 0");
  EXPECT_TRUE(has_words(sides_in(wide + "5 free 1"), "freed before it has come"));
  EXPECT_TRUE(has_words(sides_in(wide + "((1 2)*9999)*9999"), "motifs of one line"));
  EXPECT_EQ(sides_in("# sides: of the third run\n0.1"), "0.1");
}

TEST(Sequences, AreRefusedPastEachLimit) {
  EXPECT_TRUE(has_words(sides_in("0.1*1e18"), "count of squares"));
  EXPECT_TRUE(has_words(sides_in("1e-999999999"), "exponent"));
  EXPECT_TRUE(has_words(sides_in("0." + std::string(2000, '1')), "longer than 1100"));
  EXPECT_TRUE(has_words(sides_in("{\"a\":" + std::string(100, '[')), "nested more than 64"));
  Source endless("f", [](char* buffer, std::size_t size) {
    std::fill_n(buffer, size, '1');
    return size;
  });
  EXPECT_THROW(endless.next_line(), InputError);
}

TEST(Placements, ReadTheSameFromTablesAndJson) {
  const std::vector<std::string> files{
      "name,x,y,w,h\n\xc3\xa4,1,2,3,4\n",
      "HEIGHT\tWidth (px)\tY\tX\tpage\tName\r\n4\t3\t2\t1\t0\t\xe4\r\n",
      "My atlas\n\nx;y;w;h;name\n1,0;\"2\";3e0;4;\xe4\n;;;;\n",
      utf16("x,y,w,h,name\n1,2,3,4,\xe4", false, true),
      R"([{"X": 1, "y": 2.0, "width": "3", "height": 4, "name": "\u00e4", "extra": {"x": 9}}])",
      R"({"frames": {"\u00e4": {"frame": {"x": 1, "y": 2, "w": 3, "h": 4}, "sourceSize": {"w": 9, "h": 9}}}})",
      R"({"frames": [{"filename": "\u00e4", "rotated": true, "frame": {"x": 1, "y": 2, "w": 4, "h": 3}}]})"};
  for (const std::string& file : files) EXPECT_EQ(boxes_in(file), "\xc3\xa4 1 2 3 4;") << file;
}

TEST(Placements, TakeASpriteSheetsOwnSizeOrAskForOne) {
  const std::string frames = R"({"frames": {"a": {"frame": {"x": 1, "y": 2, "w": 3, "h": 4}}})";
  EXPECT_EQ(boxes_in(frames + R"(, "meta": {"size": {"w": 64, "h": 32}}})", std::nullopt), "a 1 2 3 4;");
  EXPECT_TRUE(has_words(boxes_in("x,y,side\n0,0,20", std::nullopt), "--pixels WxH"));
}

TEST(Placements, AreRefusedWhereTheyCouldBeMisread) {
  EXPECT_TRUE(has_words(boxes_in("x,y,w,h,rotated\n0,0,3,1,true"), "'rotated' is ambiguous"));
  EXPECT_TRUE(has_words(boxes_in("1,2,3\n"), "no header"));
  EXPECT_TRUE(has_words(boxes_in("x,y,side\n1,2,3\n1,2\n"), "f:3: the row has 2 fields"));
  EXPECT_TRUE(has_words(boxes_in("x,y,side,w,h\n1,2,3,4,4\n"), "rename"));
  EXPECT_TRUE(has_words(boxes_in("x,x,y,side\n1,1,2,3\n"), "twice"));
  EXPECT_TRUE(has_words(boxes_in(R"([{"x": 1, "side": 2}])"), "'y' is missing"));
}

}  // namespace
}  // namespace squarecheck::cli
