#include "engine/crowd.h"

#include <algorithm>

namespace footfall::engine {
namespace {

constexpr float kStampStrength = 0.95F;

gait::TilePlace bounds_of(const Area& area) {
  const auto extent = [&](float Vec3::*axis) {
    const auto [least, most] =
        std::minmax_element(area.corners.begin(), area.corners.end(),
                            [&](Vec3 a, Vec3 b) { return a.*axis < b.*axis; });
    return dsp::Range{(*least).*axis, (*most).*axis};
  };
  const dsp::Range x = extent(&Vec3::x);
  const dsp::Range y = extent(&Vec3::y);
  return {Vec3{x.low + x.high, y.low + y.high} * 0.5F, x.high - x.low, y.high - y.low};
}

void report_touches(const Walker& walker, int number, std::int64_t frame, Mailbox& mailbox) {
  for (const Foot foot : kBothFeet) {
    for (const gait::Touch& touch : walker.treads()[index_of(foot)].touches) {
      if (touch.kind == gait::Touch::Kind::kRoll) continue;
      mailbox.report({frame + touch.frame, number, foot, touch.kind != gait::Touch::Kind::kUp,
                      touch.strength, walker.place_of(foot)});
    }
  }
}

}  // namespace

std::unique_ptr<PlacedWalker> make_walker(const Setup& setup, int number) {
  return std::make_unique<PlacedWalker>(setup.timing, setup.seed.child("walker").child(number),
                                        number == 1);
}

Crowd::Crowd(const Setup& setup)
    : ground_{.regions = setup.regions,
              .basins = std::make_unique<footsteps::Basins>(setup.timing)},
      walkers_{make_walker(setup, 1)},
      distractor_(std::make_unique<Distractor>(setup)),
      pond_(std::make_unique<Pond>(setup)),
      fader_(setup.timing) {
  for (std::size_t tile = 0; tile < setup.tiles.size(); ++tile) {
    floor_.place(tile, bounds_of(setup.tiles[tile]));
  }
}

void Crowd::install(int number, std::unique_ptr<PlacedWalker>& walker) noexcept {
  walkers_[number - 1].swap(walker);
  last_number_ = std::max(last_number_, number);
}

void Crowd::install(int slot, std::unique_ptr<footsteps::Surface>& surface) noexcept {
  ground_.surfaces[slot].swap(surface);
  pond_->revise(*ground_.surfaces[slot]);
  distractor_->phantom().walker().revise(*ground_.surfaces[slot]);
  for (const auto& placed : std::span(walkers_).first(last_number_)) {
    if (placed) placed->walker().revise(*ground_.surfaces[slot]);
  }
}

void Crowd::install(int slot, std::unique_ptr<footsteps::Shoe>& shoe) noexcept {
  ground_.shoes[slot].swap(shoe);
}

void Crowd::act(const protocol::Action& action, int frame) noexcept {
  using enum protocol::Address;
  switch (action.address) {
    case kFootstepsMode:
      mode_ = action.as<protocol::FootstepsMode>();
      return;
    case kFootstepsGain:
      return fader_.set_db(action.number());
    case kFootstepsDelay:
      return listener().set_delay_s(action.number());
    case kCalibrate:
      if (action.index == 1) floor_.recalibrate();
      return walkers_[action.index - 1]->walker().act(action, frame);
    case kDistractorMode:
      return distractor_->set_mode(action.as<protocol::DistractorMode>());
    case kDistractorGain:
      return distractor_->phantom().fader().set_db(action.number());
    case kFreeze:
      return pond_->freeze();
    case kWalkerGain:
      return walkers_[action.index - 1]->fader().set_db(action.number());
    case kWalkerMute:
      return walkers_[action.index - 1]->fader().mute(action.on());
    default:
      return walkers_[action.index - 1]->walker().act(action, frame);
  }
}

void Crowd::press_tile(const protocol::Action& action, int frame, double time_s) noexcept {
  const auto forces_n =
      floor_.press(action.index - 1, std::span(action.numbers).first(action.count), time_s);
  if (!forces_n) return;
  for (const Foot foot : kBothFeet) {
    listener().walker().press(foot, (*forces_n)[index_of(foot)], floor_.centre_of_pressure(foot),
                              frame);
  }
}

void Crowd::render(const Stage& stage, Vec3 head, std::int64_t frame, Mailbox& mailbox) noexcept {
  const dsp::Ramp gain = fader_.advance(stage.first_block);
  listener().walker().stand_by(on_floor(head));
  ground_.basins->advance();
  pond_->open_block(frame, mailbox);
  for (int number = 1; number <= last_number_; ++number) {
    PlacedWalker* const placed = walkers_[number - 1].get();
    if (placed == nullptr) continue;
    placed->render(ground_, mode_, gain, stage);
    report_touches(placed->walker(), number, frame, mailbox);
    pond_->tread(*placed, number, ground_, mailbox);
  }
  pond_->render(ground_, mode_, stage);
  distractor_->render(listener().walker(), ground_, gain, stage);
  report_touches(distractor_->phantom().walker(), 0, frame, mailbox);
}

void Crowd::describe(Glimpse& glimpse) const noexcept {
  const Walker& walker = walkers_[0]->walker();
  glimpse.forces = {walker.treads()[0].force, walker.treads()[1].force};
  glimpse.walker = walker.position();
  glimpse.distractor = distractor_->phantom().walker().position();
}

bool Crowd::stamped() const noexcept {
  const gait::Treads& treads = walkers_[0]->walker().treads();
  return std::any_of(treads.begin(), treads.end(), [](const gait::Tread& tread) {
    return std::any_of(tread.touches.begin(), tread.touches.end(), [](const gait::Touch& touch) {
      return touch.kind != gait::Touch::Kind::kUp && touch.strength >= kStampStrength;
    });
  });
}

}  // namespace footfall::engine
