#include "control/experiments/gait_measures.h"

namespace footfall::control {
namespace {

class MeanOfShort {
 public:
  void add(double seconds) {
    constexpr double kPauseS = 2.0;
    if (seconds > kPauseS || seconds <= 0.0) return;
    sum_ += seconds;
    ++count_;
  }
  [[nodiscard]] std::optional<double> mean() const {
    return count_ > 0 ? std::optional(sum_ / count_) : std::nullopt;
  }

 private:
  double sum_ = 0.0;
  int count_ = 0;
};

}  // namespace

GaitMeasures measure_gait(std::span<const engine::Event> events, double sample_rate_hz) {
  GaitMeasures measures;
  MeanOfShort step;
  MeanOfShort stance;
  std::array<MeanOfShort, 2> step_onto;
  std::array<double, 2> landed_s{-1e9, -1e9};
  for (const engine::Event& event : events) {
    const double time_s = event.frame / sample_rate_hz;
    const std::size_t side = index_of(event.foot);
    if (!event.down) {
      stance.add(time_s - landed_s[side]);
      continue;
    }
    ++measures.steps;
    step.add(time_s - std::max(landed_s[0], landed_s[1]));
    if (landed_s[1 - side] > landed_s[side]) step_onto[side].add(time_s - landed_s[1 - side]);
    landed_s[side] = time_s;
  }
  if (step.mean()) measures.steps_per_minute = 60.0 / *step.mean();
  measures.stance_s = stance.mean();
  const auto onto_left = step_onto[0].mean();
  const auto onto_right = step_onto[1].mean();
  if (onto_left && onto_right) {
    measures.asymmetry = (*onto_right - *onto_left) / (*onto_right + *onto_left);
  }
  return measures;
}

}  // namespace footfall::control
