#pragma once

#include <array>

namespace footfall::gait {

/// What a sensor reads with no foot on it: a baseline that may drift, and the noise around it.
///
/// Samples are gathered in short windows. A window counts only once the next has also passed with
/// no contact, so the start of a step is never taken for noise.
class RestLevel {
 public:
  /// Returns the height of a load that the sensor is now seen to have shed, and otherwise 0. That
  /// is how a stream that began under a foot finds its true zero.
  float add(float value, float period_s) noexcept;

  /// A contact has begun: the windows that have not counted yet never will.
  void interrupt() noexcept;
  /// Stands in for the baseline until that is `known`.
  void guess(float baseline) noexcept { baseline_ = baseline; }
  /// For a sensor whose zero is known.
  void assume(float baseline) noexcept;
  /// A sensor cannot read less than nothing.
  void lower_to(float value) noexcept;

  [[nodiscard]] bool known() const noexcept { return counted_ > 0; }
  /// From enough samples that the noise cannot be far out.
  [[nodiscard]] bool well_known() const noexcept { return counted_ * samples_a_window_ >= 10; }
  [[nodiscard]] float baseline() const noexcept { return baseline_; }
  /// A standard deviation, widened while it rests on few samples.
  [[nodiscard]] float noise() const noexcept { return noise_; }

 private:
  struct Window {
    float mean = 0.0F;
    float variance = 0.0F;
  };

  void count(Window window) noexcept;
  float find_shed_load() noexcept;
  void update_noise() noexcept;

  Window open_;
  int open_samples_ = 0;
  std::array<Window, 3> closed_;  ///< The newest first.
  int closed_in_a_row_ = 0;
  int samples_a_window_ = 1;
  bool after_contact_ = false;

  int counted_ = 0;
  float baseline_ = 0.0F;
  float variance_ = 0.0F;
  float noise_ = 0.0F;
  float highest_ = 0.0F;        ///< Of the recent windows' means.
  float steepest_drop_ = 0.0F;  ///< From one of them to the next.
};

}  // namespace footfall::gait
