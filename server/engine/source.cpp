#include "engine/source.h"

#include <algorithm>

namespace footfall::engine {
namespace {

constexpr float kStereoHalfAngleRad = dsp::radians(30.0F);
/// How far apart the two sides of a stereo file stay, even at the listener's own place.
constexpr float kStereoHalfWidthM = 1.0F;

}  // namespace

float Source::near_m(const soundscape::Staging& staging, float radius_m) noexcept {
  // It goes on growing louder for as far as the listener can walk towards it.
  return std::max(radius_m, staging.path.nearest_m(spatial::kCentre) - radius_m);
}

Source::Source(dsp::Timing timing, float radius_m, Signal signal,
               const soundscape::Staging& staging)
    : timing_(timing),
      signal_(std::move(signal)),
      settings_{staging.path,
                staging.speed_m_per_s,
                Place(timing, {}),
                Fader(timing),
                staging.spread,
                dsp::Glide(timing, kGlideS, 0.0F),
                near_m(staging, radius_m),
                dsp::Glide(timing, kGlideS, 0.0F)},
      reaction_(timing, staging.temper),
      blocks_(signal_.file ? signal_.file->channels() : 1),
      routes_(blocks_.size()),
      air_(blocks_.size(), spatial::AirAbsorption(timing.sample_rate_hz)),
      scene_gain_(dsp::gain_from_db(staging.gain_db)),
      distance_make_up_(
          std::max(1.0F, staging.path.nearest_m(spatial::kCentre) / settings_.near_target_m)),
      by_distance_(timing, kGlideS, 0.0F) {
  if (blocks_.size() > 2) {
    field_.emplace(static_cast<int>(std::sqrt(blocks_.size())) - 1);
  } else if (staging.doppler) {
    doppler_.assign(blocks_.size(), spatial::Doppler(timing));
  }
}

void Source::act(const protocol::Action& action) noexcept {
  using enum protocol::Address;
  if (action.address == kSourcePosition) settings_.path = soundscape::Path({action.vector()});
  if (action.address == kSourceGain) settings_.fader.set_db(action.number());
  if (action.address == kSourceMute) settings_.fader.mute(action.on());
  if (action.address == kSourceSpread) settings_.spread_target = action.number();
  if (action.address == kSourceNear) settings_.near_target_m = action.number();
}

void Source::fade(bool in, float duration_s) noexcept {
  fade_per_block_ = (in ? 1.0F : -1.0F) * timing_.block_s() / duration_s;
}

bool Source::faded_out() const noexcept {
  return fade_per_block_ < 0.0F && (presence_ == 0.0F || (!signal_.generator && !signal_.file));
}

spatial::Placement Source::move(const Ambience& ambience) noexcept {
  const Vec3 home = settings_.place.advance(
      settings_.path.advance(settings_.speed_m_per_s * timing_.block_s()), !started_);
  const bool was_hushed = reaction_.hushed();
  const bool takes_off = reaction_.advance(home, ambience.presence);
  if (signal_.generator) {
    if (reaction_.hushed() != was_hushed) signal_.generator->hush(reaction_.hushed());
    if (takes_off) signal_.generator->startle();
  }
  return {.position = home + reaction_.flight(),
          .spread = follow(settings_.spread, settings_.spread_target, !started_),
          .everywhere = ambience.everywhere};
}

float Source::level(float distance_m, float everywhere, const Stage& stage) noexcept {
  presence_ = std::clamp(presence_ + fade_per_block_, 0.0F, 1.0F);
  const float faded =
      presence_ < 1.0F ? std::sin(0.5F * dsp::kPi * dsp::smoothstep(presence_)) : 1.0F;
  const float near =
      follow(settings_.near_m, std::max(settings_.near_target_m, stage.radius_m), !started_);
  const float by_distance =
      follow(by_distance_, distance_make_up_ * near / std::max(distance_m, near), !started_);
  return scene_gain_ * faded *
         (distance_m > 0.0F ? std::lerp(by_distance, 1.0F, everywhere) : 1.0F);
}

bool Source::play() noexcept {
  if (signal_.file) return signal_.file->read(blocks_);
  if (signal_.generator->render(blocks_[0].first(timing_.block_frames))) return true;
  if (doppler_.empty() || !doppler_[0].in_flight()) return false;
  blocks_[0].clear();
  return true;
}

void Source::aim(const spatial::Placement& placement, const Stage& stage) noexcept {
  if (field_) return field_->aim(routes_, stage.mixer, placement.everywhere, stage.listener);
  if (routes_.size() == 1) return stage.mixer.aim(routes_[0], placement, stage.listener);

  const Vec3 ahead = on_floor(placement.position - spatial::kCentre);
  const Vec3 right = cross(unit(ahead), {0.0F, 0.0F, 1.0F}) *
                     std::max(length(ahead) * std::tan(kStereoHalfAngleRad), kStereoHalfWidthM);
  for (std::size_t side = 0; side < routes_.size(); ++side) {
    spatial::Placement half = placement;
    half.position = side == 0 ? placement.position - right : placement.position + right;
    stage.mixer.aim(routes_[side], half, stage.listener);
  }
}

void Source::render(const Ambience& ambience, const Stage& stage) noexcept {
  if (!signal_.generator && !signal_.file) return;
  const spatial::Placement placement = move(ambience);
  // A recorded sound field lies all round, at no distance; and so does everything in mono.
  constexpr float kLeastDistanceM = 1e-3F;
  const float distance_m =
      stage.has_distance() && !field_
          ? std::max(length(placement.position - stage.listener.position), kLeastDistanceM)
          : 0.0F;
  const dsp::Ramp levels{level_, level(distance_m, placement.everywhere, stage)};
  const dsp::Ramp gain = levels * settings_.fader.advance(!started_) * ambience.gain;
  level_ = levels.to;
  started_ = true;

  if (!play()) {
    for (spatial::Route& route : routes_) route.rest();
    return;
  }
  if (routes_[0].wants_aim()) {
    aim(placement, stage);
    air_m_ = std::max(distance_m - stage.radius_m, 0.0F) * (1.0F - placement.everywhere);
  }
  for (std::size_t channel = 0; channel < blocks_.size(); ++channel) {
    const std::span<float> sound = blocks_[channel].first(timing_.block_frames);
    if (!doppler_.empty()) {
      doppler_[channel].process(distance_m, 1.0F - placement.everywhere, sound);
    }
    air_[channel].process(air_m_, sound);
    dsp::scale(gain, sound);
    stage.mixer.add(blocks_[channel], routes_[channel]);
    if (channel == 0 || !field_) stage.send_to_reverb(blocks_[channel]);
  }
}

}  // namespace footfall::engine
