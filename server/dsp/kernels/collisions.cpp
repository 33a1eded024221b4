#include "dsp/kernels/collisions.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels/collisions.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace footfall::dsp::HWY_NAMESPACE {

void render_collisions_lanes(Collisions& collisions, float probability, Ramp strength,
                             std::span<float> out) {
  const BlockLanes d;
  const Lanes smallest = all(collisions.smallest);
  const Lanes spread = all(collisions.spread);
  const Lanes rarity = all(1.0F / std::max(probability, 1e-7F));
  const std::uint32_t key = collisions.noise.key;
  NoiseLanes random(collisions.noise.place);
  RampLanes strengths(strength, out.size());
  OnePoleLanes envelope(collisions.keep, collisions.level);
  for (std::size_t frame = 0; frame < out.size(); frame += kLaneCount, random.advance()) {
    // A draw that falls below the probability is uniform there, so it can give the size as well.
    const Lanes draw = random.uniform(~key);
    const Lanes u = hn::Mul(draw, rarity);
    const Lanes u2 = hn::Mul(u, u);
    const Lanes size = hn::Mul(hn::MulAdd(hn::Mul(u2, u2), spread, smallest), strengths.next());
    const Lanes kicks = hn::IfThenElseZero(hn::Lt(draw, all(probability)), size);
    hn::StoreU(hn::Mul(envelope.next(kicks), random.noise(key)), d, &out[frame]);
  }
  collisions.level = envelope.level();
  collisions.noise.place += out.size();
}

}  // namespace footfall::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace footfall::dsp {

HWY_EXPORT(render_collisions_lanes);

void render_collisions(Collisions& collisions, float probability, Ramp strength,
                       std::span<float> out) noexcept {
  HWY_DYNAMIC_DISPATCH(render_collisions_lanes)(collisions, probability, strength, out);
}

}  // namespace footfall::dsp
#endif
