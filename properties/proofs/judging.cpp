#include "properties/proofs/judging.hpp"

namespace squarecheck::proof {

void ClaimObligations::judge(const std::string& situation, const z3::expr& premise,
                             const std::function<void(Demands&)>& run) {
  Demands demands;
  std::vector<z3::expr> failing;
  std::map<std::size_t, std::vector<z3::expr>> reaching;
  for_each_path([&] { run(demands = {}); },
                [&](const z3::expr& path) {
                  for (const auto& [part, holds] : demands.by_part) {
                    if (subject_.documented(claim_.parts.at(part))) continue;
                    failing.push_back(path && !holds);
                    reaching[part].push_back(path);
                  }
                });
  if (!failing.empty()) failures_.emplace_back(situation, premise && any_of(failing));
  for (const auto& [part, paths] : reaching) reached_[part].push_back(premise && any_of(paths));
}

void ClaimObligations::add_to(Obligations& all, const std::string& prefix) const {
  const std::string folder = prefix + std::string(claim_.id) + '/';
  for (const auto& [situation, failure] : failures_) all.never(folder + situation, failure);
  for (std::size_t part = 0; part < claim_.parts.size(); ++part) {
    const bool reached = reached_.contains(part);
    if (reached || !(apart_.contains(part) || subject_.documented(claim_.parts[part])))
      all.guard(folder + "part-" + std::to_string(part + 1),
                reached ? any_of(reached_.at(part)) : truth(false));
  }
}

}  // namespace squarecheck::proof
