#include "spatial/speaker_panner.h"

#include <algorithm>
#include <numeric>

namespace footfall::spatial {
namespace {

/// A listener is aimed at as if no nearer to the speakers than this share of the radius.
constexpr float kAimedShareOfRadius = 0.85F;
constexpr float kNearestSpeakerM = 0.25F;
/// Footsteps may be this much louder beside a speaker than at the centre: 6 dB.
constexpr float kMostPowerNearSpeaker = 4.0F;
constexpr int kAimingRounds = 2;

std::vector<Vec3> directions_of(const Layout& layout) {
  std::vector<Vec3> directions;
  for (const Speaker& speaker : layout.speakers) {
    directions.push_back(unit(speaker.position - kCentre));
  }
  return directions;
}

float power_of(std::span<const float> gains) {
  return std::transform_reduce(gains.begin(), gains.end(), gains.begin(), 1e-12F);
}

void scale_gains(std::span<float> gains, float factor) {
  for (float& gain : gains) gain *= factor;
}

}  // namespace

SpeakerPanner::SpeakerPanner(const Layout& layout)
    : decoder_(directions_of(layout), layout.order), mean_radius_m_(layout.mean_distance_m()) {
  float lowest_rad = 0.0F;
  for (const Speaker& speaker : layout.speakers) {
    speakers_.push_back(speaker.position - kCentre);
    lowest_rad = std::min(lowest_rad, elevation_rad(speakers_.back()));
  }
  lowest_slope_ = std::tan(std::max(lowest_rad, dsp::radians(-89.0F)));
  for (const Vec3 speaker : speakers_) central_gains_.push_back(length(speaker) / mean_radius_m_);
}

Vec3 SpeakerPanner::within_reach(Vec3 offset) const noexcept {
  if (decoder_.flat()) return on_floor(offset);
  return {offset.x, offset.y, std::max(offset.z, lowest_slope_ * length(on_floor(offset)))};
}

Vec3 SpeakerPanner::through_array(Vec3 ears, Vec3 direction) const noexcept {
  const float along = dot(ears, direction);
  const float reach = std::sqrt(along * along + mean_radius_m_ * mean_radius_m_ - dot(ears, ears));
  return (ears + direction * (reach - along)) * (1.0F / mean_radius_m_);
}

Vec3 SpeakerPanner::energy_vector(Vec3 ears, std::span<const float> gains) const noexcept {
  Vec3 sum;
  for (std::size_t index = 0; index < gains.size(); ++index) {
    sum = sum + unit(speakers_[index] - ears) * (gains[index] * gains[index]);
  }
  return sum * (1.0F / power_of(gains));
}

void SpeakerPanner::aim(Vec3 ears, Vec3 direction, float focus,
                        std::span<float> gains) const noexcept {
  if (decoder_.even() && ears == Vec3{}) return decoder_.pan(direction, focus, kMaxOrder, gains);

  const float off_centre = length(ears) / (kAimedShareOfRadius * mean_radius_m_);
  ears = ears * (1.0F / std::max(off_centre, 1.0F));
  const Vec3 wanted = through_array(ears, direction);
  Vec3 aimed = wanted;
  decoder_.pan(aimed, focus, kMaxOrder, gains);
  // Speakers seen from aside are unevenly spaced, so the first aim misses by a few degrees.
  for (int round = 0; round < kAimingRounds; ++round) {
    const Vec3 heard = energy_vector(ears, gains);
    const float miss = cross(through_array(ears, unit(heard)), wanted).z;
    // A vague image has no direction worth correcting.
    const float turn = miss * focus * dsp::smoothstep(2.0F * length(heard));
    aimed = Quaternion{{0.0F, 0.0F, 0.5F * turn}, 1.0F}.normalised().rotate(aimed);
    decoder_.pan(aimed, focus, kMaxOrder, gains);
  }
}

void SpeakerPanner::make_up_distances(Vec3 ears, std::span<float> gains) const noexcept {
  if (ears == Vec3{}) {
    std::transform(gains.begin(), gains.end(), central_gains_.begin(), gains.begin(),
                   std::multiplies());
    return;
  }
  for (std::size_t index = 0; index < gains.size(); ++index) {
    // A tracker that has lost its target must not turn the speakers up without end.
    gains[index] *=
        std::min(std::max(length(speakers_[index] - ears), kNearestSpeakerM) / mean_radius_m_,
                 2.0F * central_gains_[index]);
  }
}

void SpeakerPanner::spare_the_ears(Vec3 ears, std::span<float> gains) const noexcept {
  float power = 0.0F;
  for (std::size_t index = 0; index < gains.size(); ++index) {
    const float distance_m = std::max(length(speakers_[index] - ears), kNearestSpeakerM);
    const float pressure = gains[index] * mean_radius_m_ / distance_m;
    power += pressure * pressure;
  }
  if (power > kMostPowerNearSpeaker) scale_gains(gains, std::sqrt(kMostPowerNearSpeaker / power));
}

void SpeakerPanner::pan(const Placement& placement, const Listener& listener,
                        std::span<float> gains) const noexcept {
  const Vec3 listening_at = listener.position - kCentre;
  const Vec3 ears = placement.underfoot ? Vec3{} : listening_at;
  const Vec3 offset = placement.position - kCentre - ears;
  const Vec3 reached = within_reach(offset);
  // What is far above or below the speakers has to be as far aside before it has a direction.
  const float widening = std::max(1.0F, 0.5F * std::abs(offset.z - reached.z) / kWideningRadiusM);
  const float focus = focus_at(length(reached) / widening, placement.spread);

  aim(decoder_.flat() ? on_floor(ears) : ears, unit(reached), focus, gains);
  scale_gains(gains, 1.0F / std::sqrt(power_of(gains)));
  make_up_distances(ears, gains);
  if (placement.underfoot) spare_the_ears(listening_at, gains);

  if (placement.everywhere == 0.0F) return;
  const float power = std::lerp(power_of(gains), 1.0F, placement.everywhere);
  const float equal = 1.0F / std::sqrt(static_cast<float>(gains.size()));
  for (float& gain : gains) gain = std::lerp(gain, equal, placement.everywhere);
  scale_gains(gains, std::sqrt(power / power_of(gains)));
}

void SpeakerPanner::pan_plane_wave(Vec3 direction, int order, const Listener& listener,
                                   std::span<float> gains) const noexcept {
  decoder_.pan(direction, 1.0F, order, gains);
  make_up_distances(listener.position - kCentre, gains);
}

}  // namespace footfall::spatial
