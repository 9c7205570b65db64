// Two triangles share no inner point exactly if the line of some edge has one on each side. The sides come
// from Boost.Geometry's dot product in 64-bit whole numbers: its polygon algorithms would go through doubles.
//
// The pairs to ask about come from a binary space partition. Bounding boxes would not do, since those of long
// slanted triangles all meet.
#include <algorithm>
#include <boost/geometry/arithmetic/arithmetic.hpp>
#include <boost/geometry/arithmetic/dot_product.hpp>
#include <set>

#include "shapes.hpp"

namespace squarecheck::checker {
namespace {

Point corner(const Triangle& triangle, std::size_t i) { return {triangle[i % 3][0], triangle[i % 3][1]}; }

Point edge_normal(const Triangle& triangle, std::size_t i) {
  Point edge = corner(triangle, i + 1);
  bg::subtract_point(edge, corner(triangle, i));
  return {-edge.get<1>(), edge.get<0>()};
}

std::pair<std::int64_t, std::int64_t> shadow(const Triangle& triangle, const Point& axis) {
  return std::minmax({bg::dot_product(corner(triangle, 0), axis), bg::dot_product(corner(triangle, 1), axis),
                      bg::dot_product(corner(triangle, 2), axis)});
}

bool has_area(const Triangle& triangle) {
  const auto [low, high] = shadow(triangle, edge_normal(triangle, 0));
  return low < high;
}

bool an_edge_separates(const Triangle& own, const Triangle& other) {
  for (std::size_t i = 0; i < 3; ++i) {
    const Point normal = edge_normal(own, i);
    const auto [low, high] = shadow(own, normal);
    const auto [other_low, other_high] = shadow(other, normal);
    if (high <= other_low || other_high <= low) return true;
  }
  return false;
}

struct Face {
  const Triangle* triangle;
  std::size_t mesh;
};
using Faces = std::vector<Face>;  // By rising mesh.

// The faces that reach to each side of a line. Two that share an inner point are together on some side.
struct Split {
  Faces below, above;

  Split(const Faces& faces, const Point& normal, const Point& through) {
    const std::int64_t level = bg::dot_product(through, normal);
    for (const Face& face : faces) {
      const auto [low, high] = shadow(*face.triangle, normal);
      if (low < level) below.push_back(face);
      if (high > level) above.push_back(face);
    }
  }

  // Twice the pairs that are left to compare, roughly.
  [[nodiscard]] std::size_t cost() const { return below.size() * below.size() + above.size() * above.size(); }
};

// Along an edge of one of the faces, or along an axis through its corner. Nothing if no such line helps.
std::optional<Split> good_split(const Faces& faces) {
  constexpr std::size_t few = 16;
  constexpr std::size_t most_tries = 64;
  constexpr std::size_t scattering_prime = 2'654'435'761;
  const std::size_t count = faces.size();
  for (std::size_t i = 0; i < std::min(count / few, most_tries); ++i) {
    const Triangle& chosen = *faces[(count / 2 + i * scattering_prime) % count].triangle;
    const std::array normals{edge_normal(chosen, 0), edge_normal(chosen, 1), edge_normal(chosen, 2),
                             Point{1, 0}, Point{0, 1}};
    std::optional<Split> best;
    for (std::size_t k = 0; k < normals.size(); ++k) {
      Split split(faces, normals.at(k), corner(chosen, k));
      if (!best || split.cost() < best->cost()) best = std::move(split);
    }
    if (best->cost() <= count * count / 5 * 4) return best;
  }
  return std::nullopt;
}

class MeshSearch {
 public:
  MeshSearch(std::span<const Box> boxes, std::size_t most) : boxes_(boxes), most_(most) {}

  void search(Faces faces) {
    if (faces.empty() || faces.front().mesh == faces.back().mesh || is_too_late(faces.front().mesh)) return;
    std::optional<Split> split = good_split(faces);
    if (!split) return compare_all(faces);
    faces = Faces();
    search(std::move(split->below));
    search(std::move(split->above));
  }

  [[nodiscard]] Overlaps result() const {
    Overlaps found{{pairs_.begin(), pairs_.end()}, pairs_.size() > most_};
    if (found.more) found.pairs.pop_back();
    return found;
  }

 private:
  [[nodiscard]] bool is_too_late(std::size_t mesh) const {
    return pairs_.size() > most_ && mesh > pairs_.rbegin()->first;
  }

  void compare_all(const Faces& faces) {
    for (const Face& later : faces) {
      if (is_too_late(later.mesh)) return;
      for (auto earlier = faces.begin(); earlier->mesh < later.mesh; ++earlier) {
        if (!interiors_meet(boxes_[earlier->mesh], boxes_[later.mesh]) ||
            an_edge_separates(*earlier->triangle, *later.triangle) ||
            an_edge_separates(*later.triangle, *earlier->triangle))
          continue;
        pairs_.emplace(later.mesh, earlier->mesh);
        if (pairs_.size() - 1 > most_) pairs_.erase(std::prev(pairs_.end()));
      }
    }
  }

  std::span<const Box> boxes_;
  std::size_t most_;
  std::set<std::pair<std::size_t, std::size_t>> pairs_;  // The first, and one more if there are more.
};

}  // namespace

Overlaps mesh_overlaps(std::span<const Box> boxes, std::span<const std::span<const Triangle>> meshes,
                       std::size_t most) {
  Faces faces;
  for (std::size_t i = 0; i < meshes.size(); ++i) {
    for (const Triangle& triangle : meshes[i]) {
      if (boxes[i].width > 0 && boxes[i].height > 0 && has_area(triangle)) faces.push_back({&triangle, i});
    }
  }
  MeshSearch search(boxes, most);
  search.search(std::move(faces));
  return search.result();
}

}  // namespace squarecheck::checker
