#include "cli/check/shared_images.hpp"

#include <algorithm>
#include <set>

#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

struct Member {
  JudgedFile* file;
  std::size_t index;
};

void copy_box(const Member& from, Placements& to, std::size_t page) {
  const Placements& its = from.file->placements;
  const ExactBox box = exact_box(its, from.index);
  to.add({its.name(from.index),
          its.lines[from.index],
          {exact_text(box[0]), exact_text(box[1]), exact_text(box[2]), exact_text(box[3])},
          false,
          page});
}

void judge_image(const std::string& image, const std::vector<Member>& members) {
  const JudgedFile& first = *members.front().file;
  Placements page;
  page.units = first.placements.units;
  page.pages.emplace_back();
  std::set<std::pair<const JudgedFile*, checker::Box>> held;
  for (const Member& member : members) {
    copy_box(member, page, 0);
    held.emplace(member.file, page.boxes.back());
  }
  const Inspection all = judge(page, first.distances, first.aliases_allowed, most_faults_in_all);
  for (Flaw flaw : all.faults) {
    const auto& [file, index] = members[flaw.index];
    // A file that has both boxes has this fault already.
    if (!flaw.other || members[*flaw.other].file == file ||
        (first.aliases_allowed && held.contains({file, page.boxes[*flaw.other]})))
      continue;
    const Member& other = members[*flaw.other];
    flaw.index = index;
    flaw.other = file->placements.boxes.size();
    copy_box(other, file->placements, file->placements.page(index));
    file->placements.lenders.push_back(other.file->name);
    file->inspection.faults.push_back(flaw);
  }
  if (!all.more_faults) return;
  members.back().file->inspection.more_faults = true;
  members.back().file->notes.push_back("not all the faults among the files that cut from " +
                                       printable(image) + " are listed");
}

}  // namespace

bool may_share_an_image(const Placements& placements) {
  return std::any_of(placements.pages.begin(), placements.pages.end(),
                     [](const Page& page) { return !page.shared_as.empty(); });
}

void judge_together(std::span<JudgedFile* const> files) {
  std::map<std::string, std::vector<Member>> by_image;
  for (JudgedFile* file : files) {
    const Placements& placements = file->placements;
    for (std::size_t i = 0; i < placements.boxes.size(); ++i) {
      const std::string& image = placements.pages[placements.page(i)].shared_as;
      if (!image.empty()) by_image[image].push_back({file, i});
    }
  }
  for (const auto& [image, members] : by_image) {
    if (members.front().file != members.back().file) judge_image(image, members);
  }
}

}  // namespace squarecheck::cli
