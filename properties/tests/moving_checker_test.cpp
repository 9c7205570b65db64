// The checker on oblong sheets, with distances, pages, aliases and boxes that go, against every pair compared
// plainly.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "checker/checker.hpp"
#include "engine/base/random.hpp"

namespace squarecheck::checker {
namespace {

std::int64_t distance(const Box& a, const Box& b) {
  return std::max({a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height});
}

std::optional<Fault> plainly(const std::vector<Box>& boxes, const std::vector<Stay>& stays,
                             const Sheet& sheet) {
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const Box& a = boxes[i];
    const std::int64_t to_edge =
        std::min({a.x, a.y, sheet.width - a.x - a.width, sheet.height - a.y - a.height});
    if (to_edge < sheet.border) return Fault{to_edge < 0 ? FaultKind::outside : FaultKind::border, i, 0, {}};
    for (const std::int64_t least : {std::int64_t{0}, sheet.padding}) {
      for (std::size_t j = 0; j < i; ++j) {
        const bool there = stays.empty() || (stays[j].page == stays[i].page && stays[j].until > i);
        if (there && distance(a, boxes[j]) < least && !(sheet.aliases && a == boxes[j]))
          return Fault{least == 0 ? FaultKind::overlap : FaultKind::padding, i, j, {}};
      }
    }
  }
  return std::nullopt;
}

TEST(Checker, AgreesWithPlainComparisonsOnBoxesThatComeAndGo) {
  Random random(1);
  const auto below = [&](std::int64_t n) {
    return static_cast<std::int64_t>(random.below(static_cast<std::uint64_t>(n)));
  };
  std::multiset<int> seen;
  for (int round = 0; round < 20'000; ++round) {
    const Sheet sheet{8 + below(60), 8 + below(60), below(3), below(4) / 2, random.one_in(3)};
    const bool go = random.one_in(2);
    const std::uint64_t pages = random.any_magnitude(2);
    std::vector<Box> boxes;
    std::vector<Stay> stays;
    // Boxes at fault are dropped again, but for the last, so that lists get long.
    for (std::uint64_t tries = random.any_magnitude(6); tries > 0; --tries) {
      boxes.push_back(!boxes.empty() && random.one_in(5)
                          ? Box(random.pick(boxes))
                          : Box{below(sheet.width) - below(2), below(sheet.height) - below(2), 1 + below(6),
                                1 + below(6)});
      if (go || pages > 1)
        stays.push_back({static_cast<std::uint32_t>(random.below(pages)),
                         go ? boxes.size() + random.below(30) : ~std::size_t{0}});
      if (tries == 1 || !plainly(boxes, stays, sheet)) continue;
      boxes.pop_back();
      if (!stays.empty()) stays.pop_back();
    }
    std::optional<Fault> found = first_fault(boxes, stays, sheet);
    if (found) found->shared = {};
    ASSERT_EQ(found, plainly(boxes, stays, sheet)) << "round " << round;
    seen.insert(found ? static_cast<int>(found->kind) : 0);
  }
  for (int kind = 0; kind < 5; ++kind) EXPECT_GT(seen.count(kind), 100U) << kind;
}

TEST(Checker, TellsWidthFromHeightOnAnOblongSheet) {
  EXPECT_FALSE(first_fault(std::vector<Box>{{0, 0, 20, 10}}, 20, 10));
  EXPECT_TRUE(first_fault(std::vector<Box>{{0, 0, 10, 11}}, 20, 10));
  EXPECT_TRUE(first_fault(std::vector<Box>{{0, 0, 11, 10}}, 10, 20));
  EXPECT_TRUE(first_fault(std::vector<Box>{{0, 0, 1, 0}}, 10, 20));
  EXPECT_TRUE(is_within({1, 2, 3, 4}, {1, 2, 3, 4}));
  EXPECT_TRUE(is_within({1, 2, 1, 1}, {1, 2, 1, 1}));
  EXPECT_FALSE(is_within({1, 2, 4, 3}, {1, 2, 3, 4}));
  EXPECT_FALSE(is_within({2, 2, 1, 1}, {4, 4, -4, -4}));
}

TEST(Checker, ListsTheFirstOverlappingPairsInOrder) {
  Random random(2);
  const auto below = [&](std::uint64_t n) { return static_cast<std::int64_t>(random.below(n)); };
  for (int round = 0; round < 3'000; ++round) {
    std::vector<Box> boxes(random.any_magnitude(6));
    for (Box& box : boxes) box = {below(40), below(25), below(9), below(9)};
    const bool filtered = random.one_in(2);
    const auto odd = [](std::size_t a, std::size_t b) { return (a + b) % 2 == 1; };
    Overlaps expected;
    const std::size_t most = random.any_magnitude(6);
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const bool areas = boxes[i].width * boxes[i].height * boxes[j].width * boxes[j].height > 0;
        if (areas && distance(boxes[i], boxes[j]) < 0 && (!filtered || odd(i, j)))
          expected.pairs.emplace_back(i, j);
      }
    }
    expected.more = expected.pairs.size() > most;
    expected.pairs.resize(std::min(most, expected.pairs.size()));
    const Overlaps found = filtered ? overlaps(boxes, most, odd) : overlaps(boxes, most);
    ASSERT_EQ(found.pairs, expected.pairs) << "round " << round;
    ASSERT_EQ(found.more, expected.more) << "round " << round;
  }
}

// Every mesh has the same box, so that only the triangles decide.
Overlaps overlaps_of(const std::vector<std::vector<Triangle>>& meshes, std::size_t most) {
  const std::vector<std::span<const Triangle>> views(meshes.begin(), meshes.end());
  return mesh_overlaps(std::vector(meshes.size(), Box{0, 0, 1, 1}), views, most);
}

TEST(Checker, FindsTheSameMeshesInACrowdAsPairByPair) {
  Random random(1);
  const auto upto = [&](std::int64_t most) {
    return static_cast<std::int64_t>(random.below(static_cast<std::uint64_t>(most) + 1));
  };
  for (int round = 0; round < 60; ++round) {
    const std::int64_t reach = 2 + upto(20);
    std::vector<std::vector<Triangle>> meshes(80, std::vector<Triangle>(2));
    for (std::vector<Triangle>& mesh : meshes) {
      for (Triangle& triangle : mesh) {
        const std::array at{upto(40), upto(40)};
        for (auto& point : triangle) point = {at[0] + upto(reach), at[1] + upto(reach)};
      }
    }
    Overlaps expected;
    for (std::size_t i = 0; i < meshes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (overlaps_of({meshes[j], meshes[i]}, 0).more) expected.pairs.emplace_back(i, j);
      }
    }
    const auto most = static_cast<std::size_t>(upto(2 * std::ssize(expected.pairs)));
    const Overlaps found = overlaps_of(meshes, most);
    ASSERT_EQ(found.more, expected.pairs.size() > most) << "round " << round;
    expected.pairs.resize(std::min(most, expected.pairs.size()));
    ASSERT_EQ(found.pairs, expected.pairs) << "round " << round;
  }
}

TEST(Checker, JudgesTrianglesExactly) {
  constexpr std::int64_t far = 1 << 29;
  const auto meet = [](const Triangle& a, const Triangle& b) {
    // Whichever comes first, and whichever way round their corners go.
    for (const Triangle& one : {a, Triangle{a[0], a[2], a[1]}}) {
      for (const Triangle& other : {b, Triangle{b[0], b[2], b[1]}})
        EXPECT_EQ(overlaps_of({{a}, {b}}, 1).pairs, overlaps_of({{other}, {one}}, 1).pairs);
    }
    return !overlaps_of({{a}, {b}}, 1).pairs.empty();
  };
  const Triangle lower{{{0, 0}, {far, 0}, {0, far - 1}}};
  EXPECT_FALSE(meet(lower, {{{far, 0}, {0, far - 1}, {far, far}}}));
  EXPECT_TRUE(meet(lower, {{{far - 1, 0}, {0, far - 1}, {far, far}}}));
  EXPECT_TRUE(meet(lower, lower));
  EXPECT_TRUE(meet(lower, {{{1, 1}, {1, 2}, {2, 1}}}));
  EXPECT_FALSE(meet(lower, {{{1, 1}, {2, 2}, {3, 3}}}));
  EXPECT_FALSE(meet({{{0, 0}, {4, 0}, {2, 4}}}, {{{2, 4}, {-9, 5}, {9, 4}}}));
  EXPECT_FALSE(meet({{{0, 0}, {4, 0}, {2, 4}}}, {{{2, 0}, {0, -4}, {5, -3}}}));
  EXPECT_FALSE(meet({{{0, 0}, {4, 0}, {2, 4}}}, {{{1, 2}, {-3, 2}, {-1, 5}}}));
}

}  // namespace
}  // namespace squarecheck::checker
