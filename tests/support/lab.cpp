#include "support/lab.h"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <filesystem>
#include <numbers>

#include "support/files.h"

namespace footfall::test {

std::vector<protocol::Message> forces_at(double time_s, int walkers) {
  constexpr double kStrideS = 1.2;
  constexpr double kStanceShare = 0.6;
  std::vector<protocol::Message> messages;
  for (int foot = 0; foot < 2 * walkers; ++foot) {
    const int walker = foot / 2;
    const double phase = std::fmod(time_s / kStrideS + 0.5 * foot + 0.137 * walker, 1.0);
    const double force_n = 750.0 * std::sin(std::numbers::pi * std::min(phase / kStanceShare, 1.0));
    messages.push_back(
        {fmt::format("/walker/{}/{}/force", walker + 1, foot % 2 == 0 ? "left" : "right"),
         {force_n}});
  }
  return messages;
}

protocol::Message head_at(double time_s) {
  const double angle = 2.0 * std::numbers::pi * time_s / 10.0;
  return {"/listener/position", {std::cos(angle), std::sin(angle), 1.7}};
}

std::vector<protocol::Message> trial_setup(int number) {
  constexpr std::array<const char*, kTrials> kSurfaces{
      "gravel",     "creaking_wood", "deep_snow",  "metal", "puddles",     "beach_sand",
      "dry_leaves", "ice",           "high_grass", "water", "frozen_snow", "concrete"};
  constexpr std::array kScenes{"forest", "beach", "farm", "ski_slope", "autumn_park"};
  constexpr std::array kShoes{"leather", "boot", "sneaker"};
  constexpr std::array kRooms{"office", "hall", "church"};
  number %= kTrials;
  return {{"/soundscape/scene", {kScenes[number % kScenes.size()]}},
          {"/reverb/room", {number % 4 == 0 ? kRooms[number / 4] : "none"}},
          {"/distractor/mode", {number % 2 == 0 ? "dynamic" : "off"}},
          {"/walker/1/surface", {kSurfaces[number]}},
          {"/walker/1/shoe", {kShoes[number % kShoes.size()]}}};
}

Footprint::Footprint(pid_t process) {
  const std::filesystem::path folder = fmt::format("/proc/{}", process);
  const std::string status = contents_of(folder / "status");
  const auto field = [&](const std::string& name) {
    return std::stod(status.substr(status.find(name) + name.size()));
  };
  constexpr double kMbPerKib = 1024e-6;
  resident_mb = field("VmRSS:") * kMbPerKib;
  peak_mb = field("VmHWM:") * kMbPerKib;
  threads = static_cast<int>(field("Threads:"));
  open_files =
      static_cast<int>(std::distance(std::filesystem::directory_iterator(folder / "fd"), {}));
}

}  // namespace footfall::test
