// Panning and binaural rendering, beside libspatialaudio.

#include <spatialaudio/Ambisonics.h>

#include <iostream>

#include "block_timing.h"
#include "config/layout_reader.h"
#include "config/library.h"
#include "dsp/noise.h"
#include "report.h"
#include "spatial/binaural.h"
#include "spatial/mixer.h"
#include "spatial/reverb.h"

namespace footfall::bench {
namespace {

constexpr int kSources = 16;
/// Both sides move every source this often.
constexpr int kBlocksPerMove = spatial::Route::kFramesPerAim / kTiming.block_frames;

spatial::Layout layout_named(std::string_view name) {
  return config::read_layout(config::Library().find(config::Kind::kLayout, name));
}

std::array<dsp::Block, kSources> noises() {
  std::array<dsp::Block, kSources> blocks;
  dsp::WhiteNoise noise(kTiming.sample_rate_hz, dsp::Seed{}.child(0));
  for (dsp::Block& block : blocks) noise.render({0.1F}, block.samples);
  return blocks;
}

void peer_panning(benchmark::State& state) {
  std::array<dsp::Block, kSources> inputs = noises();
  std::array<CAmbisonicEncoder, kSources> encoders;
  for (CAmbisonicEncoder& encoder : encoders) encoder.Configure(3, false, 0);
  CBFormat one;
  CBFormat all;
  one.Configure(3, false, kTiming.block_frames);
  all.Configure(3, false, kTiming.block_frames);
  CAmbisonicDecoder decoder;
  decoder.Configure(3, false, kAmblib_Octagon, 8);
  std::array<dsp::Block, 8> outputs;
  std::array<float*, 8> speakers{};
  for (std::size_t index = 0; index < outputs.size(); ++index) {
    speakers[index] = outputs[index].samples.data();
  }

  int block = 0;
  time_blocks(state, [&](std::span<float> /*out*/) {
    all.Reset();
    for (int source = 0; source < kSources; ++source) {
      if (block % kBlocksPerMove == 0) {
        encoders[source].SetPosition({0.001F * (block % 6000) + source, 0.0F, 5.0F});
        encoders[source].Refresh();
      }
      encoders[source].Process(inputs[source].samples.data(), kTiming.block_frames, &one);
      all += one;
    }
    decoder.Process(&all, kTiming.block_frames, speakers.data());
    ++block;
  });
}
BENCHMARK(peer_panning);

void panning(benchmark::State& state, Vec3 ears) {
  const std::array<dsp::Block, kSources> inputs = noises();
  std::array<spatial::Route, kSources> routes;
  spatial::Mixer mixer(kTiming, layout_named("ring8"));
  int block = 0;
  time_blocks(state, [&](std::span<float> /*out*/) {
    for (int source = 0; source < kSources; ++source) {
      if (routes[source].wants_aim()) {
        mixer.aim(routes[source],
                  {spatial::kCentre + direction(0.001F * (block % 6000) + source, 0.0F) * 5.0F},
                  {ears});
      }
      mixer.add(inputs[source], routes[source]);
    }
    benchmark::DoNotOptimize(mixer.mix());
    ++block;
  });
}
BENCHMARK_CAPTURE(panning, centre, spatial::kCentre);
BENCHMARK_CAPTURE(panning, tracked, Vec3{0.7F, 0.4F, kEarHeightM});

void peer_binaural(benchmark::State& state) {
  CAmbisonicBinauralizer binauraliser;
  unsigned tail_frames = 0;
  // It talks on the standard output, which is for the tables.
  std::streambuf* const output = std::cout.rdbuf(nullptr);
  const bool has_head = binauraliser.Configure(3, true, 48000, kTiming.block_frames, tail_frames,
                                               "/usr/share/libmysofa/default.sofa");
  std::cout.rdbuf(output);
  if (!has_head) return state.SkipWithError("libspatialaudio has no head");
  CBFormat field;
  field.Configure(3, true, kTiming.block_frames);
  field.Reset();
  dsp::Block right;
  time_blocks(state, [&](std::span<float> left) {
    std::array ears{left.data(), right.samples.data()};
    binauraliser.Process(&field, ears.data());
  });
}
BENCHMARK(peer_binaural);

void binaural(benchmark::State& state) {
  static spatial::Binaural headphones(kTiming, layout_named("binaural"));
  const std::array<dsp::Block, kSources> field = noises();
  std::array<dsp::Block, 2> ears;
  time_blocks(state, [&](std::span<float> /*out*/) { headphones.process(field, ears); });
}
BENCHMARK(binaural);

void reverb(benchmark::State& state) {
  static spatial::Reverb hall(
      kTiming, layout_named("ring8"),
      spatial::generate_responses({{20, 30, 12}, 2.0F, 2.0F, 1.0F}, 8, kTiming.sample_rate_hz, {}));
  std::array<dsp::Block, kSources> mix = noises();
  time_blocks(state, [&](std::span<float> /*out*/) {
    hall.process(mix[8].samples, {1e-3F}, std::span(mix).first(8));
  });
}
BENCHMARK(reverb);

const bool kRoomsTable =
    declare({Topic::kRooms,
             "Rooms",
             "The speed, where that of libspatialaudio at third order (2D for speakers) is 1, and "
             "the time\n"
             "of a block.",
             {{"16 moving sources to 8 speakers, gains ramped", "10×",
               beside("panning/centre", "peer_panning")},
              {"The same for a listener off centre, which the peer cannot do", "",
               beside("panning/tracked", "peer_panning")},
              {"Binaural, third order", "5×", beside("binaural", "peer_binaural")},
              {"A reverb of 2 s on 8 speakers", "", block_time("reverb")}}});

}  // namespace
}  // namespace footfall::bench
