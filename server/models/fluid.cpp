#include "models/fluid.h"

#include <algorithm>

namespace footfall::models {
namespace {

constexpr int kStepsAFrame = 4;
constexpr float kFluidStepS = Fluid::kFrameS / kStepsAFrame;
constexpr Vec2 kGravity{0.0F, -9.81F};

/// The kernel's support, and the side of a cell.
constexpr float kReachM = 2.0F * Fluid::kSpacingM;
/// Far below water's, which lets the step be long, yet a pool is squeezed by only a few percent.
constexpr float kFluidSoundMPerS = 6.0F;
constexpr float kFastestMPerS = 4.0F;
constexpr float kViscosity = 0.08F;       // Monaghan's α
constexpr float kKeptAlongFloor = 0.97F;  // Of a particle's speed, in each step.

/// The spiky kernel of Desbrun and Gascuel (1996), whose slope keeps close particles apart.
constexpr float spiky(float distance_m) {
  const float closeness = 1.0F - distance_m / kReachM;
  return closeness * closeness * closeness;
}

/// A particle and the two rings of six that it reaches in the lattice. Densities are shares of it.
constexpr float kRestDensity =
    spiky(0.0F) + 6.0F * (spiky(Fluid::kSpacingM) + spiky(2.0F * Fluid::kRowM));

constexpr float spiky_slope(float distance_m) {
  const float closeness = 1.0F - distance_m / kReachM;
  return closeness * closeness * (3.0F / (kReachM * kRestDensity));
}

int cell_at(float metres, int cells) {
  return std::min(static_cast<int>(metres * (1.0F / kReachM)), cells - 1);
}

/// From the nearest point on the leg's axis.
Vec2 offset_from(const Fluid::Leg& leg, Vec2 point) {
  return {point.x - leg.sole.x, std::min(point.y - leg.sole.y - Fluid::Leg::kRadiusM, 0.0F)};
}

/// A solid stands for the lattice that would lie beyond it, as one heavy particle half a row deep.
/// Without it, particles would crowd along the walls to make up their density.
struct Ghost {
  static constexpr float kWeight =
      2.0F * (spiky(Fluid::kSpacingM) + spiky(2.0F * Fluid::kRowM)) / spiky(Fluid::kRowM);

  Ghost(float gap_m, Vec2 outwards)
      : distance_m(std::min(gap_m + 0.5F * Fluid::kRowM, kReachM)), normal(outwards) {}

  float distance_m;
  Vec2 normal;
};

/// Of the floor, the nearer wall and the leg.
std::array<Ghost, 3> ghosts_at(Vec2 point, const Fluid::Leg& leg) {
  const Vec2 offset = offset_from(leg, point);
  const float distance_m = std::max(length(offset), Fluid::Leg::kRadiusM);
  return {Ghost(point.y, {0.0F, 1.0F}),
          point.x < 0.5F * Fluid::kWidthM ? Ghost(point.x, {1.0F, 0.0F})
                                          : Ghost(Fluid::kWidthM - point.x, {-1.0F, 0.0F}),
          Ghost(distance_m - Fluid::Leg::kRadiusM, offset * (1.0F / distance_m))};
}

void keep_out_of(const Fluid::Leg& leg, Fluid::Particle& particle) {
  const Vec2 offset = offset_from(leg, particle.position);
  const float distance_m = length(offset);
  if (distance_m >= Fluid::Leg::kRadiusM || distance_m == 0.0F) return;
  const Vec2 normal = offset * (1.0F / distance_m);
  const float closing = std::max(dot(leg.velocity - particle.velocity, normal), 0.0F);
  particle.position = particle.position + normal * (Fluid::Leg::kRadiusM - distance_m);
  particle.velocity = particle.velocity + normal * closing;
}

void keep_in_tank(Fluid::Particle& particle) {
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
  tasks_owed_ = 0.0F;
  task_ = 0;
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
      if (clear) particles_.push_back(particle);
    }
  }
  task_ = 0;
}

void Fluid::sort_into_cells() noexcept {
  for (auto& row : first_in_cell_) row.fill(kNobody);
  for (std::size_t index = 0; index < particles_.size(); ++index) {
    const Vec2 at = particles_[index].position;
    Index& first = first_in_cell_[cell_at(at.y, kCellsASide)][cell_at(at.x, kCellsASide)];
    next_in_cell_[index] = first;
    first = static_cast<Index>(index);
  }
}

void Fluid::find_pressure(std::size_t index) noexcept {
  const Vec2 at = particles_[index].position;
  const int row = cell_at(at.y, kCellsASide);
  const int column = cell_at(at.x, kCellsASide);
  Surroundings& around = surroundings_[index];
  std::size_t count = 0;
  for (int y = std::max(row - 1, 0); y <= std::min(row + 1, kCellsASide - 1); ++y) {
    for (int x = std::max(column - 1, 0); x <= std::min(column + 1, kCellsASide - 1); ++x) {
      for (Index other = first_in_cell_[y][x]; other != kNobody; other = next_in_cell_[other]) {
        // Written always and kept sometimes: a branch here could not be predicted.
        const Vec2 apart = at - particles_[other].position;
        around.neighbours[count] = other;
        count += dot(apart, apart) < kReachM * kReachM ? 1 : 0;
        count = std::min(count, around.neighbours.size() - 1);
      }
    }
  }
  around.count = count;

  float density = 0.0F;
  for (const Index other : neighbours_of(index)) {
    density += spiky(length(at - particles_[other].position));
  }
  for (const Ghost& ghost : ghosts_at(at, leg_)) {
    density += Ghost::kWeight * spiky(ghost.distance_m);
  }
  // Water bears no tension here, so it parts into drops.
  density = std::max(density / kRestDensity, 1.0F);
  around.pressure = kFluidSoundMPerS * kFluidSoundMPerS * (density - 1.0F) / (density * density);
}

void Fluid::find_acceleration(std::size_t index) noexcept {
  constexpr float kLeastSquareM2 = 1e-3F * kSpacingM * kSpacingM;
  const Particle& particle = particles_[index];
  Vec2 acceleration = kGravity;
  for (const Index other : neighbours_of(index)) {
    const Vec2 apart = particle.position - particles_[other].position;
    const float square_m2 = dot(apart, apart);
    const float inverse_m = 1.0F / std::sqrt(square_m2 + kLeastSquareM2);
    const float closing = dot(particles_[other].velocity - particle.velocity, apart) * inverse_m;
    const float viscous = kViscosity * kFluidSoundMPerS * kReachM * closing * inverse_m;
    const float push = surroundings_[index].pressure + surroundings_[other].pressure + viscous;
    acceleration = acceleration + apart * (push * spiky_slope(square_m2 * inverse_m) * inverse_m);
  }
  for (const Ghost& ghost : ghosts_at(particle.position, leg_)) {
    const float push = surroundings_[index].pressure * Ghost::kWeight;
    acceleration = acceleration + ghost.normal * (push * spiky_slope(ghost.distance_m));
  }
  surroundings_[index].acceleration = acceleration;
}

void Fluid::move() noexcept {
  leg_.sole = leg_.sole + leg_.velocity * kFluidStepS;
  if (leg_.sole.y < 0.0F) leg_.sole.y = leg_.velocity.y = 0.0F;
  for (std::size_t index = 0; index < particles_.size(); ++index) {
    Particle& particle = particles_[index];
    const Vec2 velocity = particle.velocity + surroundings_[index].acceleration * kFluidStepS;
    particle.velocity = velocity * (kFastestMPerS / std::max(length(velocity), kFastestMPerS));
    particle.position = particle.position + particle.velocity * kFluidStepS;
    keep_out_of(leg_, particle);
    keep_in_tank(particle);
  }
}

bool Fluid::advance(float elapsed_s) noexcept {
  const std::size_t count = particles_.size();
  tasks_owed_ += 2.0F * count * elapsed_s / kFluidStepS;
  while (tasks_owed_ >= 1.0F) {
    tasks_owed_ -= 1.0F;
    if (task_ == 0) sort_into_cells();
    task_ < count ? find_pressure(task_) : find_acceleration(task_ - count);
    if (++task_ < 2 * count) continue;
    move();
    task_ = 0;
    step_ = (step_ + 1) % kStepsAFrame;
    if (step_ == 0) return true;
  }
  return false;
}

}  // namespace footfall::models
