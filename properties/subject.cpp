#include "properties/subject.hpp"

#include <array>

#include "squarecheck/rivals.hpp"

namespace squarecheck {
namespace {

class BrubachPacker final : public Packer {
 public:
  explicit BrubachPacker(const Subject& subject) : engine_(subject.side(), subject.settings) {}
  void reset() override { engine_.reset(); }
  Step put(Length side) override {
    Step step{side, side, {}, {}};
    new (&step.at) Placement(engine_.place(side, step.closed));  // In its place, as Trial::put explains.
    return step;
  }

 private:
  Brubach engine_;
};

class BricksPacker final : public Packer {
 public:
  explicit BricksPacker(const Subject& subject) : engine_(subject.side()) {}
  void reset() override { engine_.reset(); }
  Step put(Length side) override { return {side, side, engine_.place(side), {}}; }

 private:
  Bricks engine_;
};

class MoonMoserPacker final : public Packer {
 public:
  explicit MoonMoserPacker(const Subject& subject) : container_(subject.side()) {}
  void reset() override {}
  Step put(Length side) override { return {side, side, {}, {}}; }
  [[nodiscard]] bool online() const override { return false; }
  void settle(std::span<Step> steps) override {
    Sides sides;
    sides.reserve(steps.size());
    for (const Step& step : steps) sides.push_back(step.side);
    const auto placements = moon_moser(container_, sides);
    for (std::size_t i = 0; i < steps.size(); ++i) {
      steps[i].at = placements ? (*placements)[i] : Placement::refused(Refusal::full);
    }
  }

 private:
  Length container_;
};

struct BuiltIn {
  std::string_view name;
  std::int64_t guarantee_in_sixteenths;
  std::unique_ptr<Packer> (*make)(const Subject&);
};

template <class P>
std::unique_ptr<Packer> make(const Subject& subject) {
  return std::make_unique<P>(subject);
}

constexpr std::array<BuiltIn, 3> built_ins{{
    {brubach_name, 6, make<BrubachPacker>},
    {"bricks", 5, make<BricksPacker>},
    {"moon-moser", 8, make<MoonMoserPacker>},
}};

const BuiltIn* find_built_in(std::string_view name) {
  for (const BuiltIn& packer : built_ins) {
    if (packer.name == name) return &packer;
  }
  return nullptr;
}

}  // namespace

std::optional<Area> Subject::budget() const {
  const BuiltIn* built_in = find_built_in(packer);
  if (budget_override || built_in == nullptr) return budget_override;
  return whole() * built_in->guarantee_in_sixteenths / 16;
}

std::unique_ptr<Packer> Subject::make_packer() const {
  if (maker) return maker();
  const BuiltIn* built_in = find_built_in(packer);
  if (built_in == nullptr) throw std::invalid_argument("there is no built-in packer '" + packer + "'");
  return built_in->make(*this);
}

std::vector<std::string> built_in_packer_names() {
  std::vector<std::string> names;
  names.reserve(built_ins.size());
  for (const BuiltIn& packer : built_ins) names.emplace_back(packer.name);
  return names;
}

}  // namespace squarecheck
