#include "gait/microphone.h"

#include <gtest/gtest.h>

#include "rig.h"
#include "support/realtime_trap.h"
#include "walks.h"

namespace footfall::gait {
namespace {

constexpr int kMicrophoneRateHz = 16000;
constexpr int kHeardFrames = 32;

/// A heel's click, and the forefoot's 120 ms later.
double step_sound(const IdealFoot& walk, double time_s) {
  const double age_s = walk.progress(time_s) * walk.stance_s;
  if (time_s < walk.first_s || time_s >= walk.end_s()) return 0.0;
  return std::exp(-age_s / 0.03) + (age_s > 0.12 ? 0.8 * std::exp((0.12 - age_s) / 0.03) : 0.0);
}

void listen(Rig& rig, Microphone& microphone, std::span<const float> frames, float own_peak) {
  if (const auto grf = microphone.hear(frames, frames.size() / kHeardFrames, own_peak)) {
    for (const Foot foot : kBothFeet) rig.gait.load(foot, Load::kGrf, (*grf)[index_of(foot)], 0);
  }
}

TEST(Microphone, FindsEachStepInTheLoudestChannelAtAnyGain) {
  dsp::Random random({10});
  for (const auto& [gain, step_s] : {std::pair{0.5, 0.6}, {0.01, 0.45}, {0.1, 0.9}}) {
    const IdealFoot walk{1.0, step_s, step_s, 12};
    Microphone microphone(kMicrophoneRateHz);
    Rig rig({kMicrophoneRateHz, kHeardFrames});
    for (double time_s = 0.0; time_s < walk.end_s() + 5.0; rig.at(time_s += 0.002)) {
      std::array<float, 4 * kHeardFrames> frames{};
      const auto nearest = static_cast<std::size_t>(time_s / 2.0) % 4;
      for (std::size_t at = 0; at < frames.size(); ++at) {
        const double level = 0.01 + (at % 4 == nearest ? step_sound(walk, time_s) : 0.0);
        frames[at] = static_cast<float>(0.05 + gain * level * random.uniform(-1.0F, 1.0F));
      }
      listen(rig, microphone, frames, 0.0F);
    }
    Match match;
    match.add(walk.landings(), rig.landings());
    EXPECT_EQ(match.found, 12) << gain;
    EXPECT_EQ(match.extra, 0) << gain;
    EXPECT_LT(match.median_lateness_s(), 0.02);
    EXPECT_EQ(rig.landings(Foot::kLeft).size(), 6U);
    EXPECT_NEAR(median_of(rig.contacts, &Contact::peak), kOrdinaryStrength, 0.1);
    EXPECT_NEAR(median_of(rig.contacts, &Contact::strength), kOrdinaryStrength, 0.1);
    EXPECT_TRUE(rig.gait.idle());
  }
}

/// Our output is a burst at each landing and, far enough on to pass for a step, one at each lift.
std::size_t steps_with_feedback(float coupling, bool guarded) {
  dsp::Random random({11});
  const IdealFoot walk{1.0, 0.9, 0.9, 5};
  Microphone microphone(kMicrophoneRateHz);
  Rig rig({kMicrophoneRateHz, kHeardFrames});
  std::vector<float> played(15, 0.0F);
  for (double time_s = 0.0; time_s < 20.0; rig.at(time_s += 0.002)) {
    float level = 0.0F;
    for (const Contact& contact : rig.contacts) {
      for (const double burst_s : {contact.down_s, contact.down_s + 0.7}) {
        if (time_s >= burst_s) {
          level += static_cast<float>(0.3 * std::exp((burst_s - time_s) / 0.05));
        }
      }
    }
    played.push_back(level);
    const double heard =
        0.001 + 0.2 * step_sound(walk, time_s) + coupling * played[played.size() - 15];
    std::array<float, kHeardFrames> frames{};
    for (float& sample : frames) sample = static_cast<float>(heard) * random.uniform(-1.0F, 1.0F);
    listen(rig, microphone, frames, guarded ? level : 0.0F);
  }
  return rig.contacts.size();
}

TEST(Microphone, IsNotSetOffByOurOwnSound) {
  EXPECT_GT(steps_with_feedback(0.5F, false), 20U);
  for (const float coupling : {0.0F, 0.1F, 0.5F}) {
    EXPECT_EQ(steps_with_feedback(coupling, true), 5U);
  }
  // Speakers that drown the feet may hide steps, but make none.
  EXPECT_LE(steps_with_feedback(3.0F, true), 5U);
}

TEST(Microphone, NeverAllocatesAndRecoversFromSamplesThatAreNotFinite) {
  Microphone microphone(kMicrophoneRateHz);
  dsp::Random random({12});
  float greatest = 0.0F;
  const test::RealtimeTrap trap;
  for (int block = 0; block < 600; ++block) {
    std::array<float, kHeardFrames> frames{};
    for (float& sample : frames) {
      sample = block == 100 ? std::nanf("") : block < 500 ? 0.0F : random.normal();
    }
    greatest = std::max(greatest, microphone.hear(frames, 1).value_or(std::array{0.0F, 0.0F})[0]);
  }
  EXPECT_EQ(trap.violations(), 0);
  EXPECT_NEAR(greatest, kOrdinaryStrength, 0.05);
}

}  // namespace
}  // namespace footfall::gait
