#include "control/json/osc_query.h"

#include <algorithm>

#include "control/json/json.h"
#include "protocol/check.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

using protocol::Type;

constexpr std::array<std::string_view, 8> kAttributes{
    "FULL_PATH", "CONTENTS", "TYPE", "ACCESS", "VALUE", "RANGE", "UNIT", "DESCRIPTION"};

/// OSCQuery's own name for a unit, where it has one.
std::string unit_name(std::string_view unit) {
  const std::map<std::string_view, std::string_view> names{
      {"m", "distance.m"},  {"degrees", "angle.degree"}, {"dB", "gain.db"},
      {"s", "time.second"}, {"Hz", "time.hz"},           {"m/s", "speed.m/s"}};
  return std::string(names.contains(unit) ? names.at(unit) : unit);
}

class QueryTree {
 public:
  explicit QueryTree(Conductor& conductor) : conductor_(conductor) {}

  /// Builds only the branches that lead to `path`, or hang from it.
  Json node_at(const std::string& path) {
    wanted_ = path + "/";
    for (const protocol::AddressRow& row : protocol::address_table()) {
      if (row.role == protocol::Role::kScoreOnly || row.pattern.starts_with("/page/")) continue;
      const std::vector<std::string_view> parts = protocol::split(row.pattern.substr(1), '/');
      grow(row, parts, "");
    }
    const Json* node = &root_;
    for (const std::string_view part : protocol::split(path, '/')) {
      if (part.empty()) continue;
      const std::string name(part);
      if (!node->contains("CONTENTS") || !node->at("CONTENTS").contains(name)) return nullptr;
      node = &node->at("CONTENTS").at(name);
    }
    return *node;
  }

 private:
  std::vector<std::string> words_for(std::string_view part, const std::string& before) {
    const std::string word = before.substr(before.rfind('/') + 1);
    std::vector<std::string> words;
    if (part == "N") {
      for (const int index : conductor_.indices_of(word)) words.push_back(std::to_string(index));
      // Tiles are many, and all alike.
      if (word == "tile") words.resize(std::max<std::size_t>(conductor_.setup().tiles.size(), 1));
    } else if (part == "FOOT") {
      words.assign(kFootNames.begin(), kFootNames.end());
    } else if (part == "NAME") {
      words = conductor_.library().names(config::Kind::kSurface);
    } else if (part != "PATH") {
      words.emplace_back(part);
    } else if (wanted_.starts_with(before + "/")) {
      // A surface's hundreds of parameters are listed only to someone who asks for that surface.
      for (const config::Parameter& parameter : conductor_.shelf().parameters_of(word)) {
        words.push_back(parameter.path);
      }
    }
    return words;
  }

  void grow(const protocol::AddressRow& row, std::span<const std::string_view> parts,
            const std::string& path) {
    if (!wanted_.starts_with(path + "/") && !(path + "/").starts_with(wanted_)) return;
    if (parts.empty()) return describe(row, path, place(path));
    if (parts[0] == "PATH") place(path);
    for (const std::string& word : words_for(parts[0], path)) {
      grow(row, parts.subspan(1), std::string(path).append("/" + word));
    }
  }

  Json& place(const std::string& path) {
    Json* node = &root_;
    std::string so_far;
    for (const std::string_view part : protocol::split(std::string_view(path).substr(1), '/')) {
      node = &(*node)["CONTENTS"][std::string(part)];
      so_far.append("/").append(part);
      if (node->is_null()) *node = {{"FULL_PATH", so_far}, {"ACCESS", 0}};
    }
    return *node;
  }

  Json range_of(const protocol::AddressRow& row, const protocol::Request& request) {
    using enum protocol::Address;
    const protocol::Arguments& arguments = row.arguments;
    if (arguments.type == Type::kChoice) {
      return {
          {"VALS", std::vector<std::string>(arguments.choices.begin(), arguments.choices.end())}};
    }
    if (arguments.type == Type::kText) return nullptr;
    if (row.address == kSurfaceParameter) {
      const config::Parameter& parameter = conductor_.shelf().find_parameter(request);
      return parameter.numbers.empty()
                 ? Json()
                 : Json{{"MIN", parameter.limits.low}, {"MAX", parameter.limits.high}};
    }
    if (arguments.type != Type::kName) return {{"MIN", arguments.low}, {"MAX", arguments.high}};
    const bool is_ground =
        row.address == kSurface || (row.address == kSourceSound && request.index == 1);
    const config::Kind kind = is_ground                     ? config::Kind::kSurface
                              : row.address == kShoe        ? config::Kind::kShoe
                              : row.address == kSourceSound ? config::Kind::kSound
                              : row.address == kRoom        ? config::Kind::kRoom
                                                            : config::Kind::kSoundscape;
    std::vector<std::string> names = conductor_.library().names(kind);
    if (!is_ground && kind != config::Kind::kShoe) names.emplace_back("none");
    if (kind == config::Kind::kSoundscape) names.insert(names.end(), {"coherent", "incoherent"});
    return {{"VALS", names}};
  }

  void describe(const protocol::AddressRow& row, const std::string& path, Json& node) {
    const protocol::Arguments& arguments = row.arguments;
    const auto checked = protocol::check({path, {}});
    const auto* query = std::get_if<protocol::Request>(&checked);
    const bool is_whole = arguments.type == Type::kSwitch || arguments.type == Type::kWhole;
    const int count = arguments.type == Type::kText || row.address == protocol::Address::kTileForce
                          ? std::max(arguments.fewest, 1)
                          : arguments.most;
    std::string types(count, arguments.type >= Type::kChoice ? 's' : is_whole ? 'i' : 'f');
    node["DESCRIPTION"] = row.meaning;
    node["ACCESS"] = 2;
    try {
      if (query != nullptr && query->is_query()) {
        const protocol::Message value = to_message(conductor_.answer(*query));
        for (const protocol::Argument& argument : value.arguments) {
          std::visit([&](const auto& held) { node["VALUE"].push_back(held); }, argument);
        }
        node["ACCESS"] = 3;
        if (arguments.type == Type::kAnything) {
          types.assign(value.arguments.size(), node["VALUE"][0].is_string() ? 's' : 'f');
        }
      }
    } catch (const InputError&) {
      // A level in dB SPL has no value until the rig is calibrated.
    }
    node["TYPE"] = types.empty() ? "N" : types;
    if (types.empty()) return;
    node["RANGE"] = std::vector<Json>(
        types.size(), range_of(row, query != nullptr ? *query : protocol::Request{}));
    if (!arguments.unit.empty()) {
      node["UNIT"] = std::vector(types.size(), unit_name(arguments.unit));
    }
  }

  Conductor& conductor_;
  std::string wanted_;
  Json root_{{"FULL_PATH", "/"}, {"ACCESS", 0}};
};

}  // namespace

QueryAnswer answer_osc_query(Conductor& conductor, int osc_port, const std::string& path,
                             const std::string& attribute) {
  if (attribute == "HOST_INFO") {
    Json info{{"NAME", "Footfall"}, {"OSC_PORT", osc_port}, {"OSC_TRANSPORT", "UDP"}};
    for (const std::string_view name : std::span(kAttributes).subspan(3)) {
      info["EXTENSIONS"][std::string(name)] = true;
    }
    return {200, to_text(info)};
  }
  if (!attribute.empty() && std::count(kAttributes.begin(), kAttributes.end(), attribute) == 0) {
    return {400};
  }
  std::string canonical = protocol::canonical_name(path);
  if (canonical.ends_with('/')) canonical.pop_back();
  Json node;
  try {
    node = QueryTree(conductor).node_at(canonical);
  } catch (const InputError& error) {
    return {500, to_text({{"ERROR", error.what()}})};
  }
  if (node.is_null()) return {404};
  if (attribute.empty()) return {200, to_text(node)};
  if (!node.contains(attribute)) return {204};
  return {200, to_text({{attribute, node[attribute]}})};
}

}  // namespace footfall::control
