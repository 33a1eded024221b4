#include "gait/generated_foot.h"

namespace footfall::gait {

void GeneratedFoot::land(const StepShape& shape, double time_s, Footwork& work) noexcept {
  lift(time_s, work);
  shape_ = shape;
  landed_s_ = time_s;
  down_ = true;
  rolled_ = !shape.roll_s;
  work.push_back(
      {rolled_ ? Touch::Kind::kToeDown : Touch::Kind::kHeelDown, time_s, shape.strength});
}

void GeneratedFoot::lift(double time_s, Footwork& work) noexcept {
  const float force = advance(time_s, work);
  if (!down_) return;
  down_ = false;
  leftover_ = force;
  cut_s_ = time_s;
  work.push_back({Touch::Kind::kUp, time_s, shape_.strength});
}

float GeneratedFoot::advance(double time_s, Footwork& work) noexcept {
  constexpr float kUnloadingS = 0.08F;

  const auto faded = static_cast<float>(time_s - cut_s_) / kUnloadingS;
  if (faded >= 1.0F) leftover_ = 0.0F;
  const float leftover = leftover_ * (1.0F - dsp::smoothstep(faded));
  if (!down_) return leftover;

  const auto age_s = static_cast<float>(time_s - landed_s_);
  if (const float roll_s = shape_.roll_s.value_or(0.0F); !rolled_ && age_s > roll_s) {
    rolled_ = true;
    work.push_back({Touch::Kind::kRoll, landed_s_ + roll_s, shape_.strength});
  }
  if (!shape_.held() && age_s > shape_.length_s()) {
    down_ = false;
    work.push_back({Touch::Kind::kUp, landed_s_ + shape_.length_s(), shape_.strength});
  }
  return std::max(shape_.force_at(age_s), leftover);
}

}  // namespace footfall::gait
