// Rows of no atlas format: a table, a JSON list or JSON Lines.
#pragma once

#include "cli/input/atlases/readers.hpp"
#include "cli/input/tables/table.hpp"

namespace squarecheck::cli {

class PlainRows final : public RowSink {
 public:
  explicit PlainRows(const OpenFile& file) : file_(file), turned_(file.placements.given.turned) {}

  /// All of a table. False if it has no header.
  bool read_rows();
  /// Takes the items out of `list`, if that is a plain list of the file `top`.
  void drain(const Node& top, Node& list);
  /// The items of its list, or else its own members. False if it has neither.
  bool read_tree(Node& top);
  void add(const Node& item);
  /// Gives every page its size. Throws InputError if the rows are in pixels and no size is known.
  void finish();

  [[nodiscard]] bool is_header(const FieldSet& fields) const override {
    return fields.has_corner() && fields.has_size();
  }
  /// If a row is staged and not committed, reading fails, so it can be entered at once.
  void stage(const Row& row) override;
  void stage_line(std::string_view line) override;
  bool commit() override { return true; }

 private:
  void take_sheet(const Node& top);
  std::size_t page_of(const Row& row);
  void require_size_for_pixels() const;

  const OpenFile& file_;
  Turned turned_;
  std::map<std::string, std::size_t> pages_;
  bool has_header_ = false;
  bool saw_bare_line_ = false;
  Row row_;
};

}  // namespace squarecheck::cli
