#include "gait/rest_level.h"

#include <algorithm>
#include <cmath>

#include "dsp/units.h"

namespace footfall::gait {
namespace {

constexpr float kWindowS = 0.04F;
constexpr int kFewestWindowSamples = 2;
constexpr int kBaselineWindows = 6;
constexpr int kNoiseWindows = 40;
constexpr float kForgetting = 0.02F;

using dsp::squared;

}  // namespace

float RestLevel::add(float value, float period_s) noexcept {
  // Welford's (1962) update, which a large offset does not upset.
  const float deviation = value - open_.mean;
  ++open_samples_;
  open_.mean += deviation / open_samples_;
  open_.variance += (deviation * (value - open_.mean) - open_.variance) / open_samples_;
  if (open_samples_ < kFewestWindowSamples || (open_samples_ + 0.5F) * period_s < kWindowS) {
    return 0.0F;
  }

  closed_ = {open_, closed_[0], closed_[1]};
  samples_a_window_ = open_samples_;
  open_ = {};
  open_samples_ = 0;
  closed_in_a_row_ = std::min(closed_in_a_row_ + 1, kNoiseWindows);
  if (closed_in_a_row_ == 1) {
    highest_ = closed_[0].mean;
    steepest_drop_ = 0.0F;
    return 0.0F;
  }
  // The first window after a contact holds the tail of it, and so may the first of a stream.
  const float drop = closed_[1].mean - closed_[0].mean;
  const bool tail = known() ? after_contact_ && closed_in_a_row_ == 2
                            : drop > 0.0F && closed_[1].variance > 4.0F * closed_[0].variance;
  if (!tail) count(closed_[1]);
  steepest_drop_ = std::max(drop, (1.0F - kForgetting) * steepest_drop_);
  return find_shed_load();
}

void RestLevel::count(Window window) noexcept {
  if (!known()) baseline_ = window.mean;
  counted_ = std::min(counted_ + 1, kNoiseWindows);
  const float spread = window.variance + squared(window.mean - baseline_);
  variance_ += (spread - variance_) / counted_;
  baseline_ += (window.mean - baseline_) / std::min(counted_, kBaselineWindows);
  update_noise();
}

float RestLevel::find_shed_load() noexcept {
  constexpr float kFlatness = 0.04F;
  constexpr float kClearLoad = 50.0F;

  highest_ = std::max(std::lerp(highest_, closed_[0].mean, kForgetting), closed_[0].mean);
  if (closed_in_a_row_ < static_cast<int>(closed_.size())) return 0.0F;

  Window all;
  for (const Window& window : closed_) all.mean += window.mean / closed_.size();
  for (const Window& window : closed_) {
    all.variance += (window.variance + squared(window.mean - all.mean)) / closed_.size();
  }
  // A sway sheds only part of a load, and slowly. A foot that lifts sheds all of it, or on a sensor
  // with a large offset at least sheds it fast.
  const float fall = highest_ - all.mean;
  const bool sudden = steepest_drop_ > 0.2F * fall;
  const bool lifted = fall > (sudden ? 0.12F : 0.5F) * std::abs(highest_);
  // Noise never lies flat. A fall that would be small in newtons must end flatter still.
  const float flatness = fall > kClearLoad ? kFlatness : 0.4F * kFlatness;
  const bool was_misled = baseline_ - all.mean > 0.1F * fall;
  if (!lifted || !was_misled || all.variance >= squared(flatness * fall)) return 0.0F;

  baseline_ = highest_ = all.mean;
  variance_ = all.variance;
  counted_ = closed_.size();
  update_noise();
  return fall;
}

void RestLevel::update_noise() noexcept {
  // As with Student's t, a few samples can look much quieter than their source is.
  const float doubt = 3.0F / counted_ + 12.0F / (counted_ * samples_a_window_);
  noise_ = std::sqrt(variance_ * (1.0F + doubt));
}

void RestLevel::interrupt() noexcept {
  open_ = {};
  open_samples_ = closed_in_a_row_ = 0;
  after_contact_ = true;
}

void RestLevel::assume(float baseline) noexcept {
  baseline_ = baseline;
  counted_ = kBaselineWindows;
}

void RestLevel::lower_to(float value) noexcept { baseline_ = std::min(baseline_, value); }

}  // namespace footfall::gait
