#include "config/document.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

constexpr Limits kCoordinateM{-10000.0, 10000.0};

/// A list's items, or a lone item.
std::span<const Node> items_of(const Node& node) {
  if (node.kind == Node::Kind::kList) return node.children;
  return {&node, 1};
}

}  // namespace

Table Document::root(int newest_version) {
  Table table(*this, root_, "");
  const int version = table.whole("version", {1, 1e6}, 1);
  if (version > newest_version) {
    table.fail("version", fmt::format("{} needs a newer Footfall", version));
  }
  parameters_.clear();
  return table;
}

void Document::fail(const Node& node, const std::string& cause) const {
  if (node.line == Node::kNotFromAFile) throw InputError(cause);
  throw InputError(name_, node.line, cause);
}

void Document::refuse_unknown_keys(const Node& node) const {
  const auto asked = keys_asked_.find(&node);
  for (const Node& child : node.children) {
    if (asked != keys_asked_.end() && std::count(asked->second.begin(), asked->second.end(),
                                                 protocol::canonical_name(child.key)) == 0) {
      fail(child, fmt::format("unknown key {}; expected {}", protocol::printable(child.key),
                              protocol::one_of(asked->second)));
    }
    refuse_unknown_keys(child);
  }
}

void Table::fail(std::string_view key, const std::string& cause) const {
  const Node* const child = node_->find(key);
  document_->fail(child != nullptr ? *child : *node_, fmt::format("{} {}", key, cause));
}

std::string Table::name() const { return protocol::canonical_name(node_->key); }

std::string Table::path_to(std::string_view key) const {
  return path_.empty() ? std::string(key) : fmt::format("{}/{}", path_, key);
}

void Table::note(std::string_view key, Parameter parameter) const {
  parameter.path = path_to(key);
  document_->parameters_.push_back(std::move(parameter));
}

const Node* Table::take(std::string_view key, bool required) const {
  std::vector<std::string>& asked = document_->keys_asked_[node_];
  const std::string canonical = protocol::canonical_name(key);
  if (std::count(asked.begin(), asked.end(), canonical) == 0) asked.push_back(canonical);
  const Node* const child = node_->find(key);
  if (child == nullptr && required) fail(key, "is missing");
  return child;
}

std::span<const Node> Table::take_list(std::string_view key) const {
  const Node* const child = take(key, false);
  return child != nullptr ? items_of(*child) : std::span<const Node>();
}

double Table::checked(const Node& node, std::string_view key, Limits limits) const {
  std::optional<double> value;
  if (node.kind == Node::Kind::kNumber) value = node.number;
  if (node.kind == Node::Kind::kText) value = protocol::parse_number(node.text);
  // Compared as floats, so that a limit is still within itself after a trip through OSC.
  const auto rounded = static_cast<float>(value.value_or(0.0));
  if (value && rounded >= static_cast<float>(limits.low) &&
      rounded <= static_cast<float>(limits.high)) {
    return *value;
  }
  document_->fail(node, fmt::format("{} must be a number from {} to {}{}", key, limits.low,
                                    limits.high, value ? fmt::format(", not {:g}", *value) : ""));
}

double Table::precise(std::string_view key, Limits limits, std::optional<double> fallback) const {
  const Node* const child = take(key, !fallback);
  const double value = child != nullptr ? checked(*child, key, limits) : *fallback;
  note(key, {.numbers = {value}, .limits = limits});
  return value;
}

float Table::number(std::string_view key, Limits limits, std::optional<float> fallback) const {
  return static_cast<float>(precise(key, limits, fallback));
}

int Table::whole(std::string_view key, Limits limits, std::optional<int> fallback) const {
  const double value = precise(key, limits, fallback);
  if (value != std::floor(value)) fail(key, "must be a whole number");
  return static_cast<int>(value);
}

bool Table::flag(std::string_view key, bool fallback) const {
  const Node* const child = take(key, false);
  const bool is_flag =
      child == nullptr || child->kind == Node::Kind::kFlag ||
      (child->kind == Node::Kind::kNumber && child->number * child->number == child->number);
  if (!is_flag) fail(key, "must be true or false");
  const bool value = child != nullptr ? child->number != 0.0 : fallback;
  note(key, {.numbers = {value ? 1.0 : 0.0}, .limits = kShare});
  return value;
}

dsp::Range Table::range(std::string_view key, Limits limits,
                        std::optional<dsp::Range> fallback) const {
  dsp::Range range = fallback.value_or(dsp::Range{});
  if (const Node* const child = take(key, !fallback)) {
    const std::span<const Node> ends = items_of(*child);
    if (ends.empty() || ends.size() > 2) fail(key, "must be one number, or [low, high]");
    range = {static_cast<float>(checked(ends.front(), key, limits)),
             static_cast<float>(checked(ends.back(), key, limits))};
    if (range.low > range.high) fail(key, "must have its lower end first");
  }
  note(key, {.numbers = {range.low, range.high}, .limits = limits});
  return range;
}

std::string Table::text(std::string_view key, std::optional<std::string_view> fallback) const {
  const Node* const child = take(key, !fallback);
  if (child != nullptr && child->kind != Node::Kind::kText) fail(key, "must be text in quotes");
  std::string value(child != nullptr ? child->text : *fallback);
  note(key, {.text = value});
  return value;
}

int Table::choice_index(std::string_view key, std::span<const std::string_view> names,
                        std::optional<int> fallback) const {
  const std::string given = text(key, fallback ? std::optional(names[*fallback]) : std::nullopt);
  const auto found = std::find(names.begin(), names.end(), protocol::canonical_name(given));
  if (found == names.end()) {
    fail(key, fmt::format("must be {}, not {}", protocol::one_of(names),
                          protocol::in_quotes(protocol::printable(given))));
  }
  return static_cast<int>(found - names.begin());
}

Vec3 Table::checked_position(const Node& node, std::string_view key, float default_z) const {
  const std::vector<Node>& axes = node.children;
  if (node.kind != Node::Kind::kList || axes.size() < 2 || axes.size() > 3) {
    document_->fail(node, fmt::format("{} needs [x, y] or [x, y, z], in metres", key));
  }
  const auto axis = [&](int index) {
    return static_cast<float>(checked(axes[index], key, kCoordinateM));
  };
  return {axis(0), axis(1), axes.size() == 3 ? axis(2) : default_z};
}

Vec3 Table::position(std::string_view key, float default_z) const {
  return checked_position(*take(key, true), key, default_z);
}

std::vector<float> Table::numbers(std::string_view key, Limits limits) const {
  std::vector<float> values;
  for (const Node& item : take_list(key)) {
    values.push_back(static_cast<float>(checked(item, key, limits)));
  }
  note(key, {.numbers = {values.begin(), values.end()}, .limits = limits});
  return values;
}

std::vector<std::string> Table::texts(std::string_view key) const {
  std::vector<std::string> values;
  for (const Node& item : take_list(key)) {
    if (item.kind != Node::Kind::kText) fail(key, "must be a list of texts in quotes");
    values.push_back(item.text);
  }
  return values;
}

std::vector<std::string> Table::words(std::string_view key) const {
  std::vector<std::string> values;
  for (const Node& item : take_list(key)) {
    if (item.kind != Node::Kind::kText && item.kind != Node::Kind::kNumber) {
      fail(key, "must be a list of texts or numbers");
    }
    values.push_back(item.kind == Node::Kind::kText ? item.text : fmt::format("{}", item.number));
  }
  return values;
}

std::vector<Vec3> Table::positions(std::string_view key, float default_z) const {
  std::vector<Vec3> values;
  for (const Node& item : take_list(key)) values.push_back(checked_position(item, key, default_z));
  return values;
}

std::vector<std::vector<float>> Table::rows(std::string_view key,
                                            std::span<const Limits> columns) const {
  std::vector<std::vector<float>> values;
  for (const Node& item : take_list(key)) {
    if (item.kind != Node::Kind::kList || item.children.size() != columns.size()) {
      document_->fail(item, fmt::format("each row of {} needs {} numbers", key, columns.size()));
    }
    std::vector<float>& row = values.emplace_back();
    for (std::size_t column = 0; column < columns.size(); ++column) {
      row.push_back(static_cast<float>(checked(item.children[column], key, columns[column])));
      note(fmt::format("{}/{}/{}", key, values.size(), column + 1),
           {.numbers = {row.back()}, .limits = columns[column]});
    }
  }
  return values;
}

std::vector<Table> Table::tables(std::string_view key, std::size_t at_most) const {
  std::vector<Table> values;
  for (const Node& item : take_list(key)) {
    if (item.kind != Node::Kind::kTable) fail(key, "must be a list of tables");
    values.emplace_back(*document_, item, fmt::format("{}/{}", path_to(key), values.size() + 1));
  }
  if (values.size() > at_most) fail(key, fmt::format("may have at most {} entries", at_most));
  return values;
}

Table Table::table(std::string_view key) const {
  static const Node empty;
  const Node* const child = take(key, false);
  if (child != nullptr && child->kind != Node::Kind::kTable) fail(key, "must be a table");
  return {*document_, child != nullptr ? *child : empty, path_to(key)};
}

std::vector<Table> Table::named_tables(std::string_view key, std::size_t at_most) const {
  const Table parent = table(key);
  std::vector<Table> values;
  for (const Node& child : parent.node_->children) {
    if (child.kind != Node::Kind::kTable) {
      parent.fail(child.key, fmt::format("must be a table, such as [{}.{}]", key, child.key));
    }
    values.emplace_back(*document_, child, path_to(protocol::canonical_name(child.key)));
  }
  if (values.size() > at_most) fail(key, fmt::format("may have at most {} entries", at_most));
  return values;
}

}  // namespace footfall::config
