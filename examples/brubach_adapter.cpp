// The paper's packer behind the line protocol, with any settings, to see the search work on it as a black
// box:
//   squarecheck attack --exec './brubach-adapter r1=0.67'
#include <cmath>
#include <iostream>
#include <map>
#include <squarecheck/brubach.hpp>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  using namespace squarecheck;
  Settings settings;
  const std::map<std::string, Ratio*> ratios{
      {"r1", &settings.r1}, {"r2", &settings.r2}, {"r3", &settings.r3}, {"b0", &settings.b0}};
  for (const std::string& word : std::vector<std::string>(argv + 1, argv + argc))
    ratios.at(word.substr(0, 2))->parts =
        std::llround(std::stod(word.substr(3)) * 1e6) * (Ratio::one / 1'000'000);

  std::ios::sync_with_stdio(false);
  Brubach packer;
  std::string word;
  for (Length length; std::cin >> word >> length.units;) {
    if (word == "new") {
      packer.layout().side() == length ? packer.reset() : void(packer = Brubach(length, settings));
    } else if (const Placement at = packer.place(length)) {
      std::cout << at.x.units << ' ' << at.y.units << '\n' << std::flush;
    } else {
      std::cout << "full\n" << std::flush;
    }
  }
}
