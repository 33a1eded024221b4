#include "analysis/writers/recipe_text.h"

#include <fmt/core.h>

#include "protocol/encoding.h"
#include "protocol/text.h"

namespace footfall::analysis {
namespace {

std::string envelope_text(const models::Breakpoints& points) {
  std::string text = "envelope = [ # time_s, level_db, deviation_db\n";
  for (const auto& [time_s, level_db, deviation_db] : points) {
    text += fmt::format("  [{:.4f}, {:5.1f}, {:.1f}],\n", time_s, level_db, deviation_db);
  }
  return text + "]\n";
}

std::string lpc_text(const models::ParametricNoise::Colour& colour) {
  constexpr std::size_t kInALine = 8;
  std::string text = fmt::format("lpc_rate_hz = {}\nlpc = [ # reflection coefficients, order {}",
                                 colour.lpc_rate_hz, colour.lpc.size());
  for (std::size_t index = 0; index + 1 < colour.lpc.size(); index += 2) {
    text += fmt::format("{} [{:8.5f}, {:8.5f}],", index % kInALine == 0 ? "\n " : "",
                        colour.lpc[index], colour.lpc[index + 1]);
  }
  return text + "\n]\n";
}

std::string grains_text(const models::Particles::Parameters& grains) {
  if (grains.burst_decay_s == 0.0F) return "";
  return fmt::format(
      "collisions_per_s = {:.0f} # fewer crackle more\nburst_decay_s = {:.5f}\nunevenness = {}\n",
      grains.collisions_per_s, grains.burst_decay_s, grains.unevenness);
}

std::string edges_text(const dsp::Sections& edges) {
  std::string text = "filters = [\n";
  for (const dsp::Section& edge : edges) {
    text +=
        fmt::format("  {{ shape = \"{}\", hz = {}, q = {} }},\n",
                    edge.shape == dsp::Shape::kLowpass ? "lowpass" : "highpass", edge.hz, edge.q);
  }
  return text + "]\n";
}

std::string layer_text(std::string_view name, const footsteps::LayerRecipe& layer) {
  const auto& recipe = std::get<footsteps::ParametricRecipe>(layer.model);
  return fmt::format(
             "\n[layer.{}]\nmodel = \"parametric\"\ndrive = {{ heel = {}, slide = {} }}\n"
             "gain_db = {:.1f}\ngain_by_force = {}\nbrightening_oct = {}\n",
             name, layer.drive.heel, layer.drive.slide, layer.gain_db.low, recipe.gain_by_force,
             layer.brightening_oct) +
         grains_text(recipe.grains) + envelope_text(recipe.envelope) + lpc_text(recipe.colour) +
         edges_text(layer.filters);
}

}  // namespace

std::string toml_text(std::string_view text) {
  return protocol::toml_string(protocol::decode_text(std::string(text)));
}

std::string recipe_text(const LearntSurface& learnt, std::string_view description,
                        std::string_view notes) {
  std::string text = fmt::format("version = 1\ndescription = {}\n\n", toml_text(description));
  for (const std::string_view line : protocol::split(protocol::trimmed(notes), '\n')) {
    text += fmt::format("# {}\n", line);
  }
  text += fmt::format(
      "\ngain_db = {:.1f}\nstiffness = {} # so soft that no shoe adds sounds to the recorded "
      "one's\n",
      learnt.surface.gain_db, learnt.surface.stiffness);
  for (std::size_t layer = 0; layer < learnt.layer_names.size(); ++layer) {
    text += layer_text(learnt.layer_names[layer], learnt.surface.layers[layer]);
  }
  return text;
}

}  // namespace footfall::analysis
