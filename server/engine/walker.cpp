#include "engine/walker.h"

#include <algorithm>
#include <utility>

namespace footfall::engine {
namespace {

constexpr float kStrideM = 0.55F;  // Short, as steps are in a small room.
constexpr int kCircleCorners = 32;

bool begins_contact(const gait::Touch& touch) {
  return touch.kind == gait::Touch::Kind::kHeelDown || touch.kind == gait::Touch::Kind::kToeDown;
}

}  // namespace

Walker::Walker(dsp::Timing timing, dsp::Seed seed, float pitch_oct) noexcept
    : block_s_(timing.block_s()),
      pitch_oct_(pitch_oct),
      gait_(timing, seed.child("gait")),
      feet_{{{timing, seed, Foot::kLeft}, {timing, seed, Foot::kRight}}} {}

void Walker::wake() noexcept {
  if (blocks_asleep_ > 0) gait_.rest(std::exchange(blocks_asleep_, 0));
}

void Walker::act(const protocol::Action& action, int frame) noexcept {
  using enum protocol::Address;
  wake();
  switch (action.address) {
    case kWalkerPosition:
      position_ = action.vector();
      placed_ = true;
      return path_.reset();
    case kCircle:
      if (!action.on()) return path_.reset();
      return follow(soundscape::Path::polygon(kCircleCorners, action.number()));
    case kSurface:
      surface_ = action.as<int>();
      return;
    case kShoe:
      shoe_ = action.as<int>();
      return;
    case kMass:
      mass_kg_ = action.number();
      return;
    case kWalk:
      return gait_.walk(action.number(), frame);
    case kCalibrate:
      return gait_.recalibrate();
    case kStyle:
      return gait_.set_style(action.as<gait::Style>());
    default:
      return act_on_foot(action, frame);
  }
}

void Walker::act_on_foot(const protocol::Action& action, int frame) noexcept {
  using enum protocol::Address;
  const Foot foot = action.foot;
  switch (action.address) {
    case kGrf:
      return gait_.load(foot, gait::Load::kGrf, action.number(), frame);
    case kForce:
      return gait_.load(foot, gait::Load::kForce, action.number(), frame);
    case kHeel:
      return gait_.load(foot, gait::Load::kHeel, action.number(), frame);
    case kToe:
      return gait_.load(foot, gait::Load::kToe, action.number(), frame);
    case kFootPosition:
      return gait_.position(foot, action.vector(), frame);
    case kAccel:
      return gait_.acceleration(foot, action.vector(), frame);
    case kSlide:
      return gait_.slide(foot, action.number(), frame);
    case kStep:
      return gait_.step(foot, action.number(), frame);
    case kDown:
      return gait_.down(foot, action.number(), frame);
    case kUp:
      return gait_.up(foot, frame);
    default:
      return;
  }
}

void Walker::press(Foot foot, float force_n, std::optional<Vec3> where, int frame) noexcept {
  wake();
  gait_.load(foot, gait::Load::kForce, force_n, frame);
  pressed_at_[index_of(foot)] = where;
}

void Walker::stand_by(Vec3 position) noexcept {
  if (!placed_) position_ = position;
}

void Walker::imitate(const Walker& other, const Ground& ground) noexcept {
  surface_ = ground.surface_at(other.place_of(Foot::kLeft), other.surface_);
  shoe_ = other.shoe_;
  heeds_regions_ = false;
}

void Walker::revise(const footsteps::Surface& surface) noexcept {
  for (footsteps::FootSound& foot : feet_) foot.revise(surface);
}

Vec3 Walker::place_of(Foot foot) const noexcept {
  return prints_[index_of(foot)].value_or(position_);
}

void Walker::render(const Ground& ground) noexcept {
  if (gait_.idle() && feet_[0].silent() && feet_[1].silent()) {
    if (blocks_asleep_++ == 0) {
      sounds_ = {};
      treads_ = {};
    }
    return;
  }
  wake();
  treads_ = gait_.advance();
  if (path_) {
    position_ = path_->advance(kStrideM * gait_.cadence() / 60.0F * block_s_);
    placed_ = true;
  }
  for (const Foot foot : kBothFeet) {
    const gait::Tread& tread = treads_[index_of(foot)];
    int surface = surface_;
    const auto lands = [](const gait::Touch& touch) {
      return touch.kind != gait::Touch::Kind::kUp;
    };
    if (tread.slide_m_per_s != 0.0F ||
        std::any_of(tread.touches.begin(), tread.touches.end(), lands)) {
      const std::optional<Vec3> pressed = pressed_at_[index_of(foot)];
      const std::optional<Vec3> tracked = pressed ? pressed : gait_.whereabouts(foot);
      prints_[index_of(foot)] = tracked ? std::optional(on_floor(*tracked)) : std::nullopt;
      if (heeds_regions_) surface = ground.surface_at(place_of(foot), surface_);
    }
    if (std::any_of(tread.touches.begin(), tread.touches.end(), begins_contact)) {
      footprints_[index_of(foot)] = {place_of(foot), surface};
    }
    sounds_[index_of(foot)] = feet_[index_of(foot)].render(
        tread, {ground.surfaces[surface].get(), ground.shoes[shoe_].get(), mass_kg_, pitch_oct_,
                foot, ground.basins.get()});
  }
}

}  // namespace footfall::engine
