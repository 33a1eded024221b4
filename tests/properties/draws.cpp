#include "draws.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>

#include "config/toml_writer.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::test {
namespace {

using config::Node;
using config::Parameter;
using Parameters = std::vector<Parameter>;

Parameters parameters_of(const Node& root, const std::function<void(const config::Table&)>& read) {
  config::Document document(root, "drawn");
  read(document.root());
  document.finish();
  return document.parameters();
}

/// A parameter's path leaves out the tables that only hold named ones.
std::string full_path(const Node& root, std::string_view path) {
  std::string full;
  const Node* place = &root;
  for (const std::string_view part : protocol::split(path, '/')) {
    for (const char* holder : {"layer", "voice", "syllable", "source"}) {
      const Node* const held = place != nullptr ? place->find(holder) : nullptr;
      if (held == nullptr || held->find(part) == nullptr) continue;
      full.append(holder).append("/");
      place = held;
    }
    place = place != nullptr ? place->find(part) : nullptr;
    full.append(part).append("/");
  }
  full.pop_back();
  return full;
}

Node node_of(const std::vector<double>& numbers) {
  if (numbers.size() == 1) return config::number_node(numbers[0]);
  Node list{.kind = Node::Kind::kList};
  for (const double number : numbers) list.children.push_back(config::number_node(number));
  return list;
}

double stated_gain_db(const Parameters& parameters) {
  constexpr double kMostDbByShoe = 35.0;  // For a sole ten octaves harder or softer than leather.
  // Of a list's rows, which sound side by side, only the loudest counts.
  std::map<std::string, double> gains_db;
  for (const auto& [path, numbers, text, limits] : parameters) {
    if (numbers.empty()) continue;
    const double most = *std::max_element(numbers.begin(), numbers.end());
    if (path.ends_with("/shoe")) gains_db[path] = kMostDbByShoe * std::abs(most);
    const bool in_a_row = path.back() >= '1' && path.back() <= '9';
    const bool in_db = path.ends_with("_db") || (in_a_row && limits.low <= -60.0);
    const bool is_weight = limits.low == 0.0 && limits.high == 100.0;
    if (!in_db && !is_weight && !path.ends_with("/q")) continue;
    const bool is_drive = path.find("/drive/") != std::string::npos;
    const std::string row = path.substr(0, path.rfind('/'));
    double& gain_db = gains_db[in_a_row ? row.substr(0, row.rfind('/')) : is_drive ? row : path];
    gain_db = std::max(gain_db, in_db ? most : 20.0 * std::log10(std::max(most, 1.0)));
  }
  double sum_db = 0.0;
  for (const auto& [path, gain_db] : gains_db) sum_db += gain_db;
  return sum_db;
}

}  // namespace

void for_seeds(std::string_view name, int count, const std::function<void(dsp::Random&)>& check) {
  const char* const factor = std::getenv("FOOTFALL_SEEDS");
  const double seeds = count * protocol::parse_number(factor != nullptr ? factor : "").value_or(1);
  for (int seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(fmt::format("{}, seed {}", name, seed));
    dsp::Random random(dsp::Seed{}.child(name).child(seed));
    check(random);
  }
}

double draw_within(dsp::Random& random, config::Limits limits) {
  const auto [low, high] = limits;
  if (random.chance(0.3F)) return random.chance(0.5F) ? low : high;
  const double share = random.uniform();
  if (low > 0.0 && high > 20.0 * low) return low * std::pow(high / low, share);
  if (random.chance(0.3F)) return std::clamp<double>(random.normal(), low, high);
  return std::lerp(low, high, share);
}

dsp::Timing draw_timing(dsp::Random& random) {
  return {draw_one_of(random, {8000.0F, 8000.0F, 22050.0F, 44100.0F, 48000.0F, 384000.0F}),
          draw_one_of(random, {16, 32, 64, 64})};
}

std::string draw_filters(dsp::Random& random) {
  std::string line = "filters = [";
  for (int left = std::max(random.index(7) - 2, 0); left > 0; --left) {
    line += fmt::format("{{ hz = 1000, shape = {} }},",
                        draw_one_of<std::string_view>(
                            random, {"'lowpass'", "'highpass'", "'bandpass'", "'peak', gain_db = 6",
                                     "'low_shelf', gain_db = 6", "'high_shelf', gain_db = 6"}));
  }
  return line + "]\n";
}

DrawnRecipe draw_recipe(dsp::Random& random, const std::string& skeleton,
                        const std::function<void(const config::Table&)>& read) {
  Node root = config::parse_toml(skeleton, "skeleton");
  const auto try_with = [&](const std::string& path, const std::vector<double>& numbers) {
    Node changed = root;
    EXPECT_TRUE(config::put(changed, full_path(root, path), node_of(numbers))) << path;
    try {
      parameters_of(changed, read);
    } catch (const InputError&) {
      return false;
    }
    root = std::move(changed);
    return true;
  };

  // With every key drawn, one of them nearly always silences the rest.
  const float share_drawn = draw_one_of(random, {0.25F, 0.5F, 1.0F});
  Parameters parameters = parameters_of(root, read);
  // Backwards, so that rows which must rise make room for those before them.
  std::reverse(parameters.begin(), parameters.end());
  for (const Parameter& parameter : parameters) {
    if (parameter.limits.low == parameter.limits.high || !random.chance(share_drawn)) continue;
    std::vector<double> numbers(parameter.numbers.empty() ? 3 : parameter.numbers.size());
    for (double& number : numbers) number = draw_within(random, parameter.limits);
    if (numbers.size() == 2) {
      numbers = {std::min(numbers[0], numbers[1]), numbers[0]};
    }
    if (try_with(parameter.path, numbers)) continue;
    // It may be a count or a switch.
    for (double& number : numbers) number = std::round(number);
    try_with(parameter.path, numbers);
  }
  return {config::to_toml(root), stated_gain_db(parameters_of(root, read))};
}

}  // namespace footfall::test
