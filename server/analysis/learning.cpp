#include "analysis/learning.h"

#include "analysis/breakpoints.h"
#include "analysis/colour.h"
#include "analysis/crackle.h"
#include "analysis/loudness.h"
#include "analysis/resynthesis.h"

namespace footfall::analysis {
namespace {

struct LayerBand {
  std::string_view name;
  float low_hz;
  float high_hz;
  /// Well above the band, so that the images of interpolation are small and far away.
  float lpc_rate_hz;
};

/// A sharp envelope smears a spectrum by some 100 Hz, so the low bands are narrow.
constexpr std::array<LayerBand, 5> kLayerBands{{{"rumble", 28.0F, 90.0F, 500.0F},
                                                {"thud", 90.0F, 200.0F, 1000.0F},
                                                {"knock", 200.0F, 600.0F, 2500.0F},
                                                {"body", 600.0F, 2000.0F, 8000.0F},
                                                {"crunch", 2000.0F, 18000.0F, kResynthesisRateHz}}};
constexpr LayerBand kWhole{"hybrid", 100.0F, 18000.0F, kResynthesisRateHz};

/// Fourth-order Butterworth edges: the powers of neighbouring bands add up to 1.
dsp::Sections edges_of(const LayerBand& band) {
  dsp::Sections sections;
  for (const float q : {0.541F, 1.307F}) {
    sections.push_back({dsp::Shape::kHighpass, band.low_hz, q});
    sections.push_back({dsp::Shape::kLowpass, band.high_hz, q});
  }
  return sections;
}

Profile profile_in(const LayerBand& band, const Specimens& specimens) {
  return measure_profile(specimens, edges_of(band), band.high_hz - band.low_hz);
}

footsteps::ParametricRecipe& model_of(footsteps::LayerRecipe& layer) {
  return std::get<footsteps::ParametricRecipe>(layer.model);
}

/// A layer whose steps have `energy_s`: their power times their length.
footsteps::LayerRecipe make_layer(const LayerBand& band, const Profile& profile,
                                  const LpcColour& colour, double energy_s) {
  const dsp::Sections edges = edges_of(band);
  const footsteps::ParametricRecipe recipe{.envelope = fit_breakpoints(profile.cells),
                                           .colour = {colour.predictor.reflections, colour.rate_hz},
                                           .gain_by_force = 1.0F};
  const double unit_s =
      envelope_energy_s(recipe.envelope) * colour.spectrum().energy_through(edges);
  constexpr double kFaintestDb = -100.0;
  return {.model = recipe,
          .gain_db = {static_cast<float>(std::max(power_to_db(energy_s / unit_s), kFaintestDb))},
          .drive = {.heel = 1.0F, .slide = 0.3F},
          .filters = edges};
}

}  // namespace

LearntSurface learn_surface(const Walk& walk, const Specimens& specimens) {
  constexpr double kSkirt = 1.3;  // A band's edges let through this much beyond it.
  const Spectrum& spectrum = specimens.spectrum;
  LearntSurface learnt{{.stiffness = kLearntStiffness}};
  auto& layers = learnt.surface.layers;
  double peak_power = 0.0;
  double weighted_s = 0.0;
  for (const LayerBand& band : kLayerBands) {
    const Profile profile = profile_in(band, specimens);
    const LpcColour colour =
        fit_colour(spectrum, band.low_hz / kSkirt, band.high_hz * kSkirt, band.lpc_rate_hz);
    const Spectrum part = spectrum.through(edges_of(band));
    const double scale = profile.usual_share / spectrum.energy();
    layers.push_back(make_layer(band, profile, colour, scale * part.energy()));
    learnt.layer_names.push_back(band.name);
    peak_power += scale * part.energy() / envelope_energy_s(model_of(layers.end()[-1]).envelope);
    weighted_s += scale * loudness_of(part);
  }
  learnt.surface.gain_db = levelling_db(weighted_s, peak_power);

  // The same collisions make the body and the crunch. Lower down they run together.
  footsteps::LayerRecipe& crunch = layers.end()[-1];
  footsteps::LayerRecipe& body = layers.end()[-2];
  model_of(body).grains = model_of(crunch).grains = fit_grains(crunch, specimens, walk.density);
  return learnt;
}

LearntSurface learn_hybrid(const Walk& timing, const Walk& colour) {
  // The envelope must be the steps' own, or the listener would judge the rooms.
  const Specimens specimens(timing, Background::kSubtract);
  const Profile profile = profile_in(kWhole, specimens);
  const LpcColour steady = steady_colour(colour);
  const Spectrum played = steady.spectrum().through(edges_of(kWhole));
  footsteps::LayerRecipe layer = make_layer(kWhole, profile, steady, played.energy());
  // Fitted under the walk's own colour, so that every hybrid of one envelope has the same grains.
  model_of(layer).grains = fit_grains(make_layer(kWhole, profile, steady_colour(timing), 1.0),
                                      specimens, timing.density);
  // Stimuli must be equally loud, so a peak is no reason to turn one down. All are quieter instead.
  constexpr float kHeadroomDb = 4.0F;
  const float gain_db = levelling_db(loudness_of(played), 0.0) - kHeadroomDb;
  return {{.gain_db = gain_db, .stiffness = kLearntStiffness, .layers = {layer}}, {kWhole.name}};
}

}  // namespace footfall::analysis
