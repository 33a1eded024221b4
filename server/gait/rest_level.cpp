#include "gait/rest_level.h"

#include <algorithm>
#include <cmath>

namespace footfall::gait {
namespace {

constexpr float kWindowS = 0.04F;
constexpr int kFewestWindowSamples = 2;
constexpr int kBaselineWindows = 6;
constexpr int kNoiseWindows = 40;

float squared(float value) noexcept { return value * value; }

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
  if (closed_in_a_row_ == 1) highest_ = closed_[0].mean;
  // The first window after a contact holds the tail of it.
  if (closed_in_a_row_ > (after_contact_ ? 2 : 1)) count(closed_[1]);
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
  constexpr float kForgetting = 0.02F;
  constexpr float kFlatness = 0.04F;
  constexpr float kClearLoad = 50.0F;

  highest_ = std::max(std::lerp(highest_, closed_[0].mean, kForgetting), closed_[0].mean);
  if (closed_in_a_row_ < static_cast<int>(closed_.size())) return 0.0F;

  Window all;
  for (const Window& window : closed_) all.mean += window.mean / closed_.size();
  for (const Window& window : closed_) {
    all.variance += (window.variance + squared(window.mean - all.mean)) / closed_.size();
  }
  // Swaying sheds only part of a load, and noise never lies flat. A fall that would be small in
  // newtons is more likely noise than a step in another unit, and must end flatter still.
  const float fall = highest_ - all.mean;
  const float flatness = fall > kClearLoad ? kFlatness : 0.4F * kFlatness;
  const bool was_misled = baseline_ - all.mean > 0.1F * fall;
  if (!was_misled || fall <= 0.5F * std::abs(highest_) ||
      all.variance >= squared(flatness * fall)) {
    return 0.0F;
  }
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
