// Packs a list of sprites onto a sheet of 512 by 512. Each line has a name, a width and a height.
#include <fstream>
#include <iostream>
#include <squarecheck/hybrid.hpp>
#include <string>

int main(int argc, char** argv) {
  std::ifstream list(argc == 2 ? argv[1] : "sprites.txt");
  squarecheck::Hybrid sheet(512, /*padding=*/2);
  std::string name;
  for (int width = 0, height = 0; list >> name >> width >> height && width > 0 && height > 0;) {
    if (const auto at = sheet.place(width, height)) {
      std::cout << name << ": " << at->x << ' ' << at->y << (at->rotated ? " rotated\n" : "\n");
    } else {
      std::cout << name << ": no room\n";
    }
  }
  if (list.eof()) return 0;
  std::cerr << "the list is missing, or a line of it is not a name and two sides\n";
  return 2;
}
