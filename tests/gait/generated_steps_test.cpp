#include <gtest/gtest.h>

#include "rig.h"
#include "support/realtime_trap.h"

namespace footfall::gait {
namespace {

int count_humps(const std::vector<float>& force) {
  int humps = 0;
  for (std::size_t at = 1; at + 1 < force.size(); ++at) {
    humps += force[at] > force[at - 1] && force[at] >= force[at + 1] ? 1 : 0;
  }
  return humps;
}

Rig one_step(Style style) {
  Rig rig;
  rig.gait.set_style(style);
  rig.gait.step(Foot::kLeft, kOrdinaryStrength, rig.at(0.1));
  rig.at(1.5);
  return rig;
}

double stance_s(const Contact& contact) { return contact.up_s.value_or(1e9) - contact.down_s; }

TEST(Step, LandsOnItsFrameAndIsAlikeAtEveryRateAndBlock) {
  for (const dsp::Timing timing : {dsp::Timing{44100.0F, 64}, dsp::Timing{96000.0F, 16}}) {
    Rig rig(timing);
    const double time_s = 12345.0 / timing.sample_rate_hz;
    rig.gait.step(Foot::kRight, 0.5F, rig.at(time_s));
    rig.at(1.5);
    ASSERT_EQ(rig.contacts.size(), 1U);
    const Contact& contact = rig.contacts[0];
    EXPECT_NEAR(contact.down_s, time_s, 1e-9);
    EXPECT_EQ(contact.foot, Foot::kRight);
    EXPECT_FLOAT_EQ(contact.strength, 0.5F);
    EXPECT_NEAR(contact.peak, 0.5, 0.01);
    EXPECT_NEAR(contact.roll_s.value_or(0) - time_s, 0.1, 0.03);
    EXPECT_NEAR(stance_s(contact), 0.72, 0.03);
    EXPECT_TRUE(rig.gait.idle());
  }
}

TEST(Step, OfNoStrengthDoesNothing) {
  Rig rig;
  rig.gait.step(Foot::kLeft, 0.0F, 0);
  rig.gait.down(Foot::kAny, 0.0F, 0);
  EXPECT_TRUE(rig.gait.idle());
}

TEST(Step, TakesTheShapeOfItsStyle) {
  EXPECT_EQ(count_humps(one_step(Style::kWalk).forces[0]), 2);
  EXPECT_EQ(count_humps(one_step(Style::kRun).forces[0]), 1);

  const Contact tiptoe = one_step(Style::kTiptoe).contacts.at(0);
  EXPECT_TRUE(tiptoe.toe_first && !tiptoe.roll_s);
  EXPECT_LT(tiptoe.strength, 0.5F * kOrdinaryStrength);

  const std::vector<Contact> jump = one_step(Style::kJump).contacts;
  ASSERT_EQ(jump.size(), 2U);
  EXPECT_EQ(jump[0].down_s, jump[1].down_s);
  EXPECT_GT(std::min(jump[1].strength, jump[1].peak), 1.2F);
}

TEST(Step, AlternatesFeetAndSuitsItsStanceToTheCadence) {
  for (const auto& [step_s, stance] : {std::pair{0.7, 0.84}, {0.5, 0.6}, {0.35, 0.245}}) {
    Rig rig;
    for (int step = 0; step < 8; ++step) rig.gait.step(Foot::kAny, 0.7F, rig.at(step * step_s));
    EXPECT_NEAR(rig.gait.cadence(), 60.0 / step_s, 0.1);
    rig.at(10.0);
    ASSERT_EQ(rig.contacts.size(), 8U);
    EXPECT_EQ(rig.landings(Foot::kLeft).size(), 4U);
    EXPECT_NEAR(stance_s(rig.contacts[7]), stance, 0.04 * stance);
    EXPECT_EQ(rig.gait.cadence(), 0.0F);
  }
}

TEST(Walk, StraysFromTheBeatButKeepsItsCadence) {
  Rig rig;
  rig.gait.walk(100.0F, rig.at(1.0));
  rig.gait.walk(0.0F, rig.at(60.7));
  rig.at(63.0);
  ASSERT_EQ(rig.contacts.size(), 100U);
  EXPECT_NEAR(rig.contacts[0].down_s, 1.0, 1e-9);
  double furthest_s = 0.0;
  for (std::size_t step = 0; step < 100; ++step) {
    furthest_s = std::max(furthest_s, std::abs(rig.contacts[step].down_s - 1.0 - 0.6 * step));
    EXPECT_NEAR(rig.contacts[step].strength, kOrdinaryStrength, 0.071);
  }
  EXPECT_NEAR(furthest_s, 0.012, 0.004);
  EXPECT_TRUE(rig.gait.idle());
}

TEST(Walk, GoesOnWhileItsCadenceIsSentAgainAndRunsHarder) {
  Rig rig;
  for (int message = 0; message < 500; ++message) rig.gait.walk(180.0F, rig.at(0.02 * message));
  rig.at(9.9);
  EXPECT_EQ(rig.contacts.size(), 30U);
  EXPECT_NEAR(median_of(rig.contacts, &Contact::peak), 0.98, 0.05);
}

TEST(Down, HoldsAConstantForceUntilUp) {
  Rig rig;
  rig.gait.down(Foot::kLeft, 0.7F, rig.at(0.1));
  rig.gait.down(Foot::kLeft, 0.7F, rig.at(0.2));
  rig.gait.up(Foot::kLeft, rig.at(5.0));
  rig.at(5.2);
  ASSERT_EQ(rig.contacts.size(), 1U);
  EXPECT_NEAR(rig.contacts[0].up_s.value_or(0), 5.0, 1e-9);
  EXPECT_GT(rig.force_at(Foot::kLeft, 1.0), 0.5F);
  EXPECT_EQ(rig.force_at(Foot::kLeft, 1.0), rig.force_at(Foot::kLeft, 4.9));
  EXPECT_EQ(rig.force_at(Foot::kLeft, 5.1), 0.0F);
}

TEST(Down, ALostUpCostsNoStep) {
  Rig rig;
  for (int step = 0; step < 8; ++step) {
    rig.gait.down(kBothFeet[step % 2], 0.7F, rig.at(0.6 * step));
    if (step != 3) rig.gait.up(kBothFeet[(step + 1) % 2], rig.at(0.6 * step + 0.1));
  }
  rig.at(6.0);
  EXPECT_EQ(rig.landings().size(), 8U);
}

TEST(Down, AStateThatIsRepeatedSlowlyMakesNoStep) {
  Rig rig;
  for (int second = 0; second < 4; ++second) {
    rig.gait.down(Foot::kLeft, 0.7F, rig.at(second));
    rig.gait.down(Foot::kRight, 0.7F, rig.at(second + 0.2));
  }
  rig.at(5.0);
  EXPECT_EQ(rig.landings().size(), 2U);
}

TEST(Slide, BearsSomeForceInTheAirAndTimesOut) {
  Rig rig;
  rig.gait.slide(Foot::kRight, 0.8F, 0);
  rig.at(0.2);
  EXPECT_NEAR(rig.treads[1].slide_m_per_s, 0.8, 0.01);
  EXPECT_NEAR(rig.treads[1].force, 0.3, 0.01);
  rig.at(0.5);
  EXPECT_TRUE(rig.gait.idle());
}

TEST(Gait, StaysInRangeAndNeverAllocatesUnderAnyMessages) {
  Gait gait({}, {7});
  dsp::Random random({8});
  const auto wild = [&] { return random.normal() * random.logarithmic({0.01F, 1e6F}); };
  int faults = 0;
  int touches = 0;
  const test::RealtimeTrap trap;
  for (int block = 0; block < 20'000; ++block) {
    const auto foot = static_cast<Foot>(random.index(3));
    const int frame = random.index(64);
    // Each kind of message has spells to itself, and then all come at once.
    const int kind = block % 10'000 < 8000 ? block / 1000 % 10 : random.index(8);
    if (kind < 2) gait.load(foot, static_cast<Load>(random.index(4)), wild(), frame);
    if (kind == 2) gait.position(foot, Vec3{wild(), wild(), wild()} * 1e-4F, frame);
    if (kind == 3) gait.acceleration(foot, {wild(), wild(), wild()}, frame);
    if (kind == 4) gait.step(foot, random.uniform(), frame);
    if (kind == 5) gait.down(foot, random.uniform(), frame);
    if (kind == 6) gait.up(foot, frame);
    if (kind == 7) gait.walk(random.uniform(0.0F, 400.0F), frame);
    for (const Tread& tread : gait.advance()) {
      faults += tread.force >= 0.0F && tread.force <= 1.5F ? 0 : 1;
      int earliest = 0;
      for (const Touch& touch : tread.touches) {
        const bool sound = touch.strength >= 0.0F && touch.strength <= 1.5F;
        faults += sound && touch.frame >= earliest && touch.frame < 64 ? 0 : 1;
        earliest = touch.frame;
        ++touches;
      }
    }
  }
  EXPECT_EQ(trap.violations(), 0);
  EXPECT_EQ(faults, 0);
  EXPECT_GT(touches, 1000);
}

}  // namespace
}  // namespace footfall::gait
