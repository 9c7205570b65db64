// An induction over one class of very small squares, in units of its height h, so that one proof serves many
// classes and packers. On any grid a side of the class is above r, being a whole number above floor(h r).
#pragma once

#include <span>

#include "properties/proofs/ground.hpp"

namespace squarecheck::proof {

struct ClassBook {
  struct Stack {
    Symbol used, squares, area;
  } open;
  Symbol closed_columns, closed_area;

  [[nodiscard]] Symbol area() const { return closed_area + open.area; }
};

class ColumnInduction {
 public:
  using Invariant = std::function<z3::expr(const ClassBook&)>;

  /// `ratios` are those of the classes 0, 1, ..., and the last one serves all later classes too. Class 1
  /// is an eighth of the container wide, whatever the first ratio is.
  static std::vector<ColumnInduction> of_every_class(std::span<const Ratio> ratios);

  /// That an invariant holds at the start and survives each square.
  void add(Obligations& all, const std::string& name, const Invariant& holds) const;
  /// The same for `half_covered`, and that it means what it says.
  void add_half_cover(Obligations& all) const;

  /// The class covers half of each closed column, and r for each unit that its open column is filled to.
  [[nodiscard]] z3::expr half_covered(const ClassBook& book) const;
  [[nodiscard]] z3::expr half_of_closed(const ClassBook& book) const {
    return (length * book.closed_columns / 2).value;
  }
  /// That the class can have this width on some grid. Class 1 is not rounded.
  [[nodiscard]] z3::expr has_width(const z3::expr& h) const {
    return in_pairs_ ? h == widest : h > 0 && h <= widest;
  }
  /// That `q` is of the class, and `length` that of its columns.
  [[nodiscard]] const z3::expr& premise() const { return premise_; }
  /// That `before` keeps the invariant, and `q` is of the class.
  [[nodiscard]] z3::expr given(const Invariant& holds) const {
    return premise_ && formed(before) && holds(before);
  }
  [[nodiscard]] z3::expr closes() const { return (before.open.used + q).value > length.value; }
  [[nodiscard]] ClassBook stacked() const;
  [[nodiscard]] ClassBook closed() const;

  std::size_t k;       ///< The class.
  std::string folder;  ///< For the names of obligations.
  z3::expr r;
  z3::expr widest;  ///< What the class is wide before any rounding, as a share of the container's side.
  Symbol length{variable("length")};
  Symbol q{variable("q"), variable("q_squared")};
  ClassBook before{{{variable("stack")}, {variable("squares")}, {variable("open_area")}},
                   {variable("closed")},
                   {variable("closed_area")}};

 private:
  ColumnInduction(const std::vector<Ratio>& ratios, std::size_t size_class);

  [[nodiscard]] static z3::expr formed(const ClassBook& book) {
    return book.open.used.value >= 0 && book.closed_columns.value >= 0;
  }

  bool in_pairs_;
  z3::expr premise_;
};

/// That a packer's move closes and stacks as `ColumnInduction` takes it to.
z3::expr follows_column_rule(const OpenColumn& before, const OpenColumn& after, const z3::expr& side,
                             bool stacked, bool refused);

/// A packer's accounts credit a class with half a column whenever it opens one. These obligations carry the
/// classes' own units over to the container's: the true area is the credit, plus what each class has to
/// spare.
void add_composition(Obligations& all);

}  // namespace squarecheck::proof
