#include "adversaries/soak/soak.hpp"

#include <gtest/gtest.h>

#include "adversaries/faults/planted_fault.hpp"
#include "adversaries/search/simplify.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck {
namespace {

Subject on_a_small_sheet(const Subject& given) {
  Subject subject = given.on(Length{256});
  subject.capabilities.sides = Range{{4}, {24}};
  return subject;
}

SoakResult soaked(std::string_view name, std::uint64_t events, std::uint64_t seed = 1) {
  const std::vector<PlantedFault> all = ageing_hosts();
  const Subject subject = on_a_small_sheet(std::find_if(all.begin(), all.end(), [&](const PlantedFault& one) {
                                             return one.name == name;
                                           })->subject);
  return soak(subject, {workload_for(subject, "", seed), events});
}

std::vector<std::string_view> broken_traits(const SoakResult& result) {
  std::vector<std::string_view> ids;
  for (std::size_t i = 0; i < result.traits.size(); ++i) {
    if (result.traits[i].kept == false) ids.push_back(life_traits()[i].info->id);
  }
  return ids;
}

TEST(Soak, TellsAnAllocatorThatDecaysFromOneThatOnlyWastes) {
  const SoakResult decays = soaked("slots-shrink", 60'000);
  EXPECT_EQ(broken_traits(decays), std::vector<std::string_view>{"fill-holds"});
  EXPECT_LT(decays.fill(), 0.01);
  const SoakResult wastes = soaked("slots-keep-their-size", 60'000);
  EXPECT_EQ(wastes.traits.front().kept, true);
  EXPECT_GT(wastes.fill(), 0.1);
  EXPECT_EQ(soaked("slots-keep-their-size", 60'000).fill(), wastes.fill());
  EXPECT_NE(soaked("slots-keep-their-size", 60'000, 2).fill(), wastes.fill());
}

TEST(Soak, MakesAShortLineOfAnOverlapAtTheThreeMillionthEventAtLength) {
  const SoakResult result = soaked("loses-a-piece-when-very-old", 4'000'000);
  EXPECT_GT(result.life.events(), 2'990'000U);
  EXPECT_EQ(result.status().ending(), Ending::failed);
  const TestCase found = result.run.tally.parts[general::geometry].first_violation.value().sent;
  EXPECT_LT(case_text(result.run.subject, 0, simplify(result.run.subject, general::geometry, found)).size(),
            400U);
}

// It merges only spaces that share a whole edge, so pieces that stay long leave it in fragments.
TEST(Soak, FindsThatAGuillotineFragmentsUnderChurn) {
  const Subject subject = on_a_small_sheet(hosted(make_guillotine, Flaw::none, "pieces squares can free"));
  const SoakResult result = soak(subject, {workload_for(subject, "churn", 3), 60'000});
  EXPECT_EQ(broken_traits(result), std::vector<std::string_view>{"fill-holds"});
}

TEST(Soak, BlamesNoSoundAllocatorOnAHundredSeedsAtLength) {
  std::vector<PlantedFault> hosts = sound_hosts();
  std::erase_if(hosts, [](const PlantedFault& host) {
    return !host.subject.online() || host.name.starts_with("maxrects") || host.name == "reserved-corner";
  });
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    for (std::size_t i = seed % 4; i < hosts.size(); i += 4) {
      const Subject subject = on_a_small_sheet(hosts[i].subject);
      const bool churns =
          seed % 3 == 0 && (hosts[i].name == "shelf-allocator" || hosts[i].name == "aligned-by-axis");
      const SoakResult result = soak(subject, {workload_for(subject, churns ? "churn" : "", seed), 60'000});
      EXPECT_EQ(result.status().ending(), Ending::passed) << hosts[i].name << ' ' << seed;
      EXPECT_EQ(broken_traits(result), std::vector<std::string_view>{})
          << hosts[i].name << ' ' << seed << ": " << result.traits[0].found << result.traits[1].found;
    }
  }
}

// Lives whose windows are made up, so that no clock is needed.
LifeVerdict verdict_on(std::size_t trait, const std::function<Usage(double age)>& usage) {
  Life life{{}, 0.7, 100};
  for (std::uint64_t age = 0; age < 1'000'000; age = life.events()) {
    Window& window = life.windows.emplace_back(Window{age, std::max<std::uint64_t>(250, age / 5), 1, 1, 0.7,
                                                      100, usage(static_cast<double>(age) / 1e6)});
    window.usage->time *= static_cast<std::int64_t>(window.events);
  }
  return life_traits()[trait].judge(life);
}

TEST(LifeTraits, TellGrowthFromAStepAndFromGarbage) {
  const auto of_time = [](double microseconds) {
    return Usage{std::chrono::nanoseconds(static_cast<int>(microseconds * 1000)), 1};
  };
  EXPECT_EQ(verdict_on(1, [&](double age) { return of_time(2 + 20 * age); }).kept, false);
  EXPECT_EQ(verdict_on(1, [&](double age) { return of_time(age < 0.1 ? 1 : 6); }).kept, true);
  EXPECT_EQ(verdict_on(1, [&](double age) { return of_time(age < 0.5 ? 1 : 3); }).kept, true);

  const auto of_memory = [](double megabytes, bool threads = false) {
    return Usage{{}, static_cast<std::uint64_t>(megabytes * 1e6), threads};
  };
  EXPECT_EQ(verdict_on(2, [&](double age) { return of_memory(1 + 2 * age); }).kept, false);
  EXPECT_EQ(verdict_on(2, [&](double age) { return of_memory(age < 0.1 ? 1 : 30); }).kept, true);
  EXPECT_EQ(verdict_on(2, [&](double age) { return of_memory(10 + 40 * age, true); }).kept, std::nullopt);
  EXPECT_EQ(verdict_on(2, [&](double age) { return of_memory(10 + 400 * age, true); }).kept, false);
  EXPECT_EQ(verdict_on(2, [&](double /*age*/) { return of_memory(0); }).kept, std::nullopt);
}

}  // namespace
}  // namespace squarecheck
