#include "dsp/kernels/collisions.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/collisions.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void draw_kicks(const Collisions& collisions, float probability, Ramp strength,
                std::span<float> kicks) {
  const BlockLanes d;
  const auto smallest = hn::Set(d, collisions.smallest);
  const auto spread = hn::Set(d, collisions.spread);
  const auto rarity = hn::Set(d, 1.0F / std::max(probability, 1e-7F));
  const auto one = hn::Set(d, 1.0F);
  for (std::size_t frame = 0; frame < kicks.size(); frame += hn::Lanes(d)) {
    // A draw that falls below the probability is uniform there, so it can give the size as well.
    const auto draw = uniform_at(d, collisions.noise.place + frame, ~collisions.noise.key);
    const auto u = hn::Min(hn::Mul(draw, rarity), one);
    const auto u2 = hn::Mul(u, u);
    const auto size = hn::MulAdd(hn::Mul(u2, u2), spread, smallest);
    const auto kick = hn::Mul(size, ramp_at(d, strength, frame, kicks.size()));
    hn::StoreU(hn::IfThenElseZero(hn::Lt(draw, hn::Set(d, probability)), kick), d, &kicks[frame]);
  }
}

void render_collisions_lanes(Collisions& collisions, float probability, Ramp strength,
                             std::span<float> out) {
  alignas(64) std::array<float, kMaxBlockFrames> kicks;
  draw_kicks(collisions, probability, strength, std::span(kicks).first(out.size()));

  const ChunkLanes chunk;
  for (std::size_t frame = 0; frame < out.size(); frame += kChunkFrames) {
    const auto level = hn::Set(chunk, collisions.level);
    for (std::size_t lane = 0; lane < kChunkFrames; lane += hn::Lanes(chunk)) {
      const auto envelope = hn::MulAdd(level, hn::LoadU(chunk, &collisions.level_to_level[lane]),
                                       weigh_rows(collisions.kick_to_level, &kicks[frame], lane));
      hn::StoreU(envelope, chunk, &out[frame + lane]);
    }
    collisions.level = out[frame + kChunkFrames - 1];
  }

  const BlockLanes d;
  for (std::size_t frame = 0; frame < out.size(); frame += hn::Lanes(d)) {
    const auto noise = noise_at(d, collisions.noise.place + frame, collisions.noise.key);
    hn::StoreU(hn::Mul(noise, hn::LoadU(d, &out[frame])), d, &out[frame]);
  }
  collisions.noise.place += out.size();
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(render_collisions_lanes);

void Collisions::set_decay(float keep) noexcept {
  float left = 1.0F;
  for (int age = 0; age < kChunkFrames; ++age) {
    for (int frame = 0; frame + age < kChunkFrames; ++frame) {
      kick_to_level[frame][frame + age] = left;
    }
    left *= keep;
    level_to_level[age] = left;
  }
}

void render_collisions(Collisions& collisions, float probability, Ramp strength,
                       std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(render_collisions_lanes)(collisions, probability, strength, out);
}

}  // namespace footfall::dsp
#endif
