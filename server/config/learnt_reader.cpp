#include "config/learnt_reader.h"

#include <fmt/core.h>

#include "config/asset.h"
#include "protocol/input_error.h"
#include "soundscape/sound_file.h"

namespace footfall::config {
namespace {

constexpr float kLongestTakeS = 5.0F;

models::Breakpoints read_breakpoints(const Table& table) {
  constexpr std::array kColumns{Limits{0.0, kLongestTakeS}, kGainDb, Limits{0.0, 24.0}};
  const std::vector<std::vector<float>> rows = table.rows("envelope", kColumns);
  if (rows.size() < 2 || rows.size() > models::kMaxBreakpoints) {
    table.fail("envelope",
               fmt::format("needs from 2 to {} rows of [time_s, level_db, deviation_db]",
                           models::kMaxBreakpoints));
  }
  models::Breakpoints points;
  for (const std::vector<float>& row : rows) {
    if (!points.empty() && row[0] <= points.end()[-1].time_s) {
      table.fail("envelope",
                 fmt::format("must go on in time, and row {} does not", points.size() + 1));
    }
    points.push_back({row[0], row[1], row[2]});
  }
  return points;
}

models::ParametricNoise::Colour read_noise_colour(const Table& table) {
  constexpr std::array kColumns{kAudibleHz, Limits{1.0, 20000.0}, Limits{0.0, 100.0}};
  models::ParametricNoise::Colour colour;
  for (const std::vector<float>& row : table.rows("bands", kColumns)) {
    if (!colour.bands.push_back({row[0], row[1], row[2]})) {
      table.fail("bands", fmt::format("may have at most {} rows", models::kMaxBands));
    }
  }
  constexpr std::array kPair{Limits{-1.0, 1.0}, Limits{-1.0, 1.0}};
  for (const std::vector<float>& pair : table.rows("lpc", kPair)) {
    if (!colour.lpc.push_back(pair[0]) || !colour.lpc.push_back(pair[1])) {
      table.fail("lpc", fmt::format("may have at most {} pairs", models::kMaxLpcOrder / 2));
    }
  }
  if (table.has("lpc")) colour.lpc_rate_hz = table.number("lpc_rate_hz", {500.0, 96000.0});
  return colour;
}

/// The mean of the file's channels.
std::vector<float> read_take(const std::filesystem::path& file) {
  const auto channels = soundscape::read_channels(file, footsteps::Takes::kRateHz, kLongestTakeS);
  std::vector<float> take(channels[0].size());
  for (const std::vector<float>& channel : channels) {
    for (std::size_t frame = 0; frame < take.size(); ++frame) {
      take[frame] += channel[frame] / channels.size();
    }
  }
  return take;
}

}  // namespace

footsteps::ParametricRecipe read_parametric(const Table& table) {
  footsteps::ParametricRecipe recipe{read_breakpoints(table), read_noise_colour(table)};
  if (table.has("collisions_per_s")) {
    recipe.grains = {table.number("collisions_per_s", {1.0, 50000.0}),
                     table.number("burst_decay_s", {5e-5, 0.5}, 0.001F),
                     table.number("unevenness", kShare, 0.5F)};
  }
  recipe.speed_by_force = table.number("speed_by_force", kShare, recipe.speed_by_force);
  recipe.gain_by_force = table.number("gain_by_force", kShare, recipe.gain_by_force);
  return recipe;
}

std::shared_ptr<const footsteps::Takes> read_takes(const Table& table,
                                                   const std::filesystem::path& folder) {
  constexpr std::size_t kMostTakes = footsteps::Takes::kMost;
  const std::vector<std::string> files = table.texts("files");
  if (files.empty() || files.size() > kMostTakes) {
    table.fail("files", fmt::format("must name from 1 to {} sound files", kMostTakes));
  }
  auto takes = std::make_shared<footsteps::Takes>();
  for (const std::string& file : files) {
    const std::filesystem::path path = existing_path(table, "files", file, folder);
    try {
      takes->steps.push_back(read_take(path));
    } catch (const InputError& error) {
      table.fail("files", fmt::format("names a file that will not do: {}", error.what()));
    }
  }
  return takes;
}

}  // namespace footfall::config
