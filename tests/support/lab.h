#pragma once

#include <sys/types.h>

#include <vector>

#include "protocol/message.h"

// A busy lab, for the benchmarks and the soak.
namespace footfall::test {

/// The force under each foot of that many walkers.
std::vector<protocol::Message> forces_at(double time_s, int walkers);

/// The tracked head of someone who walks in a circle.
protocol::Message head_at(double time_s);

/// What sets up a trial: a scene, a surface and a shoe; and for every fourth, a room. The same
/// `kTrials` come round again and again.
inline constexpr int kTrials = 12;
std::vector<protocol::Message> trial_setup(int number);

/// What a process holds.
struct Footprint {
  explicit Footprint(pid_t process);

  double resident_mb = 0.0;
  double peak_mb = 0.0;
  int threads = 0;
  int open_files = 0;
};

}  // namespace footfall::test
