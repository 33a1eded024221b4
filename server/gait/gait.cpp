#include "gait/gait.h"

#include <cmath>

namespace footfall::gait {
namespace {

Foot other(Foot foot) noexcept { return foot == Foot::kLeft ? Foot::kRight : Foot::kLeft; }

}  // namespace

Gait::Gait(dsp::Timing timing, dsp::Seed seed) noexcept
    : timing_(timing), random_(seed.child("shapes")), pacer_(seed.child("pace")) {
  sensors_[index_of(Foot::kRight)].foot = Foot::kRight;
}

void Gait::recalibrate() noexcept {
  for (Sensors& sensors : sensors_) sensors = {.foot = sensors.foot};
  ground_ = {};
  belt_ = {};
}

double Gait::time_at(int frame) const noexcept {
  return static_cast<double>(first_frame_ + frame) / timing_.sample_rate_hz;
}

float Gait::step_s(double time_s) const noexcept {
  return pacer_.walking() ? pacer_.step_s() : cadence_.step_s(time_s);
}

Foot Gait::resolve(Foot foot) const noexcept {
  return foot == Foot::kAny ? other(last_landed_) : foot;
}

void Gait::note_landing(Foot foot, double time_s) noexcept {
  last_landed_ = foot;
  cadence_.land(time_s);
}

void Gait::generate(Foot foot, float strength, bool held, double time_s) noexcept {
  if (!(strength > 0.0F)) return;
  foot = resolve(foot);
  note_landing(foot, time_s);
  for (const Foot each : kBothFeet) {
    Leg& leg = legs_[index_of(each)];
    if (each != foot && style_ != Style::kJump) continue;
    if (leg.generated.landed_s() == time_s) continue;
    const auto stride_s = static_cast<float>(time_s - leg.generated.landed_s());
    const StepPlan plan{style_, strength, step_s(time_s), stride_s, held};
    leg.generated.land(draw_step(plan, random_), time_s, leg.work);
  }
}

void Gait::step(Foot foot, float strength, int frame) noexcept {
  generate(foot, strength, false, time_at(frame));
}

void Gait::down(Foot foot, float strength, int frame) noexcept {
  const double time_s = time_at(frame);
  if (foot == Foot::kAny || !repeats_down(foot, time_s)) generate(foot, strength, true, time_s);
  if (foot != Foot::kAny) legs_[index_of(foot)].told_down_s = time_s;
}

/// Some clients repeat a foot's state every frame. But where the other foot has taken a step since
/// we were last told of this one, its `up` was lost on the way.
bool Gait::repeats_down(Foot foot, double time_s) const noexcept {
  constexpr double kShortestStrideS = 0.5;
  const Leg& leg = legs_[index_of(foot)];
  const bool missed_its_up = legs_[index_of(other(foot))].told_up_s > leg.told_down_s &&
                             last_landed_ != foot && time_s - leg.told_down_s > kShortestStrideS;
  return leg.generated.held() && !missed_its_up;
}

void Gait::up(Foot foot, int frame) noexcept {
  if (foot == Foot::kAny) {
    const Foot earlier = other(last_landed_);
    foot = legs_[index_of(earlier)].generated.held() ? earlier : last_landed_;
  }
  legs_[index_of(foot)].told_up_s = time_at(frame);
  for (const Foot each : kBothFeet) {
    Leg& leg = legs_[index_of(each)];
    if (each == foot || style_ == Style::kJump) leg.generated.lift(time_at(frame), leg.work);
  }
}

void Gait::slide(Foot foot, float m_per_s, int frame) noexcept {
  Leg& leg = legs_[index_of(foot == Foot::kAny ? last_landed_ : foot)];
  leg.slide_m_per_s = std::abs(m_per_s);
  leg.slid_s = time_at(frame);
}

void Gait::walk(float steps_per_minute, int frame) noexcept {
  pace_until(time_at(frame));
  pacer_.set(steps_per_minute, time_at(frame));
}

void Gait::set_style(Style style) noexcept { style_ = style; }

void Gait::pace_until(double time_s) noexcept {
  while (const std::optional<Pacer::Step> next = pacer_.take_before(time_s)) {
    generate(Foot::kAny, next->strength, false, next->time_s);
  }
}

const Treads& Gait::advance() noexcept {
  const double end_s = time_at(timing_.block_frames);
  pace_until(end_s);

  std::array<float, 2> forces{};
  for (const Foot channel : {Foot::kLeft, Foot::kRight, Foot::kAny}) {
    const float force = advance_sensors(channel, end_s);
    float& total = forces[index_of(sensors_[index_of(channel)].foot)];
    total = std::max(total, force);
  }
  for (std::size_t side = 0; side < legs_.size(); ++side) {
    Leg& leg = legs_[side];
    finish_tread(leg, std::max(forces[side], leg.generated.advance(end_s, leg.work)),
                 treads_[side]);
  }
  first_frame_ += timing_.block_frames;
  return treads_;
}

void Gait::finish_tread(Leg& leg, float force, Tread& tread) noexcept {
  constexpr float kSlideSmoothingS = 0.02F;
  constexpr float kStillMPerS = 1e-3F;
  // A foot that scrapes bears part of the body's weight, even if no contact was reported.
  constexpr float kScrapingForce = 0.3F;
  constexpr float kFullScrapeMPerS = 0.1F;

  if (time_at(0) - leg.slid_s > kStreamTimeoutS) leg.slide_m_per_s = 0.0F;
  approach(leg.sliding, leg.slide_m_per_s, timing_.block_s(), kSlideSmoothingS);
  if (leg.slide_m_per_s == 0.0F && leg.sliding < kStillMPerS) leg.sliding = 0.0F;
  tread.slide_m_per_s = leg.sliding;
  tread.force = std::max(force, kScrapingForce * dsp::smoothstep(leg.sliding / kFullScrapeMPerS));

  tread.touches.clear();
  int earliest = 0;
  for (const TimedTouch& touch : leg.work) {
    const auto frame = std::llround(touch.time_s * timing_.sample_rate_hz) - first_frame_;
    earliest =
        static_cast<int>(std::clamp<std::int64_t>(frame, earliest, timing_.block_frames - 1));
    // In a flood, the last touch at least leaves the foot in its true state.
    const Touch timed{touch.kind, earliest, touch.strength};
    if (!tread.touches.push_back(timed)) tread.touches[tread.touches.size() - 1] = timed;
  }
  leg.work.clear();
}

bool Gait::idle() const noexcept {
  const auto leg_idle = [](const Leg& leg) {
    return leg.generated.idle() && leg.work.empty() && leg.slide_m_per_s + leg.sliding == 0.0F;
  };
  return !pacer_.walking() && std::all_of(legs_.begin(), legs_.end(), leg_idle) &&
         std::all_of(sensors_.begin(), sensors_.end(),
                     [](const Sensors& each) { return each.loads.idle(); });
}

void Gait::rest(std::int64_t blocks) noexcept { first_frame_ += blocks * timing_.block_frames; }

float Gait::cadence() const noexcept {
  return pacer_.walking() ? 60.0F / pacer_.step_s() : cadence_.steps_per_minute(time_at(0));
}

}  // namespace footfall::gait
