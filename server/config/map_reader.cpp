#include "config/map_reader.h"

#include <algorithm>

#include "protocol/check.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

protocol::MapRule read_rule(const Table& table) {
  protocol::MapRule rule{.from = table.text("from"), .to = table.text("to")};
  const std::string when = table.text("when", "");
  for (const std::string_view word : protocol::split(when, ' ')) {
    if (!word.empty()) rule.when.emplace_back(word);
  }
  for (const float place : table.numbers("arguments", {-256, 256})) {
    if (place == 0.0F || place != std::round(place)) {
      table.fail("arguments", "are whole numbers, from 1");
    }
    rule.arguments.push_back(static_cast<int>(place));
  }
  rule.euler = protocol::canonical_name(table.text("euler", ""));
  const std::string_view axes = "xyz";
  if (!rule.euler.empty() &&
      !std::is_permutation(axes.begin(), axes.end(), rule.euler.begin(), rule.euler.end())) {
    table.fail("euler", "must be an order of the three axes, such as \"zxy\"");
  }
  rule.scale = table.number("scale", {-1e6, 1e6}, 1.0F);

  const auto checked = protocol::check({rule.to, {}});
  const auto* refusal = std::get_if<protocol::Refusal>(&checked);
  if (refusal != nullptr && refusal->reason == protocol::kUnknownAddress) {
    table.fail("to", "is not one of our addresses");
  }
  if (!rule.from.starts_with('/')) table.fail("from", "must be an OSC address");
  return rule;
}

}  // namespace

protocol::AddressMap read_map(const Table& root) {
  protocol::AddressMap map{.ignored = root.texts("ignore")};
  for (const Table& table : root.tables("map", 1024)) map.rules.push_back(read_rule(table));
  return map;
}

}  // namespace footfall::config
