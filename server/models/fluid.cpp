#include "models/fluid.h"

#include <algorithm>

#include "models/kernels/fluid_forces.h"

namespace footfall::models {
namespace {

constexpr int kStepsAFrame = 4;
constexpr float kFluidStepS = Fluid::kFrameS / kStepsAFrame;
constexpr Vec2 kGravity{0.0F, -9.81F};

constexpr float kFastestMPerS = 4.0F;
constexpr float kKeptAlongFloor = 0.97F;  // Of a particle's speed, in each step.

/// From the nearest point on the leg's axis.
Vec2 offset_from(const Fluid::Leg& leg, Vec2 point) {
  return {point.x - leg.sole.x, std::min(point.y - leg.sole.y - Fluid::Leg::kRadiusM, 0.0F)};
}

void keep_out_of(const Fluid::Leg& leg, Fluid::Particle& particle) {
  const Vec2 offset = offset_from(leg, particle.position);
  if (dot(offset, offset) >= dsp::squared(Fluid::Leg::kRadiusM)) return;
  const float distance_m = length(offset);
  if (distance_m == 0.0F) return;
  const Vec2 normal = offset * (1.0F / distance_m);
  const float closing = std::max(dot(leg.velocity - particle.velocity, normal), 0.0F);
  particle.position = particle.position + normal * (Fluid::Leg::kRadiusM - distance_m);
  particle.velocity = particle.velocity + normal * closing;
}

inline void keep_in_tank(Fluid::Particle& particle) {
  auto& [position, velocity] = particle;
  if (position.x < 0.0F || position.x > Fluid::kWidthM) velocity.x = 0.0F;
  if (position.y < 0.0F) velocity.y = 0.0F;
  if (position.y < Fluid::kRowM) velocity.x *= kKeptAlongFloor;
  position = {std::clamp(position.x, 0.0F, Fluid::kWidthM), std::max(position.y, 0.0F)};
}

}  // namespace

void Fluid::empty(const Leg& leg) noexcept {
  particles_.clear();
  leg_ = leg;
  by_x_.clear();
  owed_s_ = 0.0F;
  step_ = 0;
}

void Fluid::pour(Vec2 corner, int columns, int rows, dsp::Random& random) noexcept {
  // A perfect lattice would splash the same way every time, and on both sides.
  constexpr float kJitterM = 0.02F * kSpacingM;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const float x = (column + (row % 2 == 0 ? 0.25F : 0.75F)) * kSpacingM;
      Particle particle{corner +
                        Vec2{x + random.uniform(-kJitterM, kJitterM), (row + 0.5F) * kRowM}};
      keep_in_tank(particle);
      const bool clear =
          length(offset_from(leg_, particle.position)) >= Leg::kRadiusM + 0.5F * kRowM;
      if (!clear) continue;
      by_x_.push_back(static_cast<std::uint8_t>(particles_.size()));
      particles_.push_back(particle);
    }
  }
}

void Fluid::sort_by_x() noexcept {
  // By insertion, since a step leaves them nearly in order.
  for (std::size_t sorted = 1; sorted < by_x_.size(); ++sorted) {
    const std::uint8_t index = by_x_[sorted];
    std::size_t place = sorted;
    for (; place > 0 && particles_[by_x_[place - 1]].position.x > particles_[index].position.x;
         --place) {
      by_x_[place] = by_x_[place - 1];
    }
    by_x_[place] = index;
  }
}

void Fluid::step() noexcept {
  sort_by_x();
  FluidColumns columns{.count = particles_.size()};
  for (std::size_t place = 0; place < columns.count; ++place) {
    const auto& [position, velocity] = particles_[by_x_[place]];
    columns.x[place] = position.x;
    columns.y[place] = position.y;
    columns.velocity_x[place] = velocity.x;
    columns.velocity_y[place] = velocity.y;
  }
  find_pushes(columns, leg_);

  leg_.sole = leg_.sole + leg_.velocity * kFluidStepS;
  if (leg_.sole.y < 0.0F) leg_.sole.y = leg_.velocity.y = 0.0F;
  for (std::size_t place = 0; place < columns.count; ++place) {
    Particle particle = particles_[by_x_[place]];
    auto& [position, velocity] = particle;
    velocity =
        velocity + (kGravity + Vec2{columns.push_x[place], columns.push_y[place]}) * kFluidStepS;
    if (dot(velocity, velocity) > dsp::squared(kFastestMPerS)) {
      velocity = velocity * (kFastestMPerS / length(velocity));
    }
    position = position + velocity * kFluidStepS;
    keep_out_of(leg_, particle);
    keep_in_tank(particle);
    particles_[by_x_[place]] = particle;
  }
}

bool Fluid::advance(float elapsed_s) noexcept {
  owed_s_ += elapsed_s;
  while (owed_s_ >= kFluidStepS) {
    owed_s_ -= kFluidStepS;
    step();
    step_ = (step_ + 1) % kStepsAFrame;
    if (step_ == 0) return true;
  }
  return false;
}

}  // namespace footfall::models
