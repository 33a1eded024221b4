#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "config/node.h"
#include "dsp/random.h"
#include "protocol/geometry.h"

namespace footfall::config {

/// The values that a key may take, both ends included.
struct Limits {
  double low;
  double high;
};

inline constexpr Limits kShare{0.0, 1.0};
inline constexpr Limits kGainDb{-120.0, 60.0};
inline constexpr Limits kAudibleHz{10.0, 20000.0};

/// A value that a reader took from a document or from its own default.
struct Parameter {
  std::string path;  ///< Such as "stones/filters/1/hz".
  std::vector<double> numbers;
  std::string text;
  Limits limits{};
};

class Document;

/// Checked access to one table. A getter with no fallback requires its key. Every fault throws an
/// InputError that names the file, the line and the cause.
class Table {
 public:
  Table(Document& document, const Node& node, std::string path)
      : document_(&document), node_(&node), path_(std::move(path)) {}

  [[nodiscard]] bool has(std::string_view key) const { return node_->find(key) != nullptr; }

  float number(std::string_view key, Limits limits, std::optional<float> fallback = {}) const;
  int whole(std::string_view key, Limits limits, std::optional<int> fallback = {}) const;
  /// For what a float cannot hold, such as a seed.
  double precise(std::string_view key, Limits limits, std::optional<double> fallback = {}) const;
  bool flag(std::string_view key, bool fallback) const;
  /// One number, or `[low, high]`.
  dsp::Range range(std::string_view key, Limits limits,
                   std::optional<dsp::Range> fallback = {}) const;
  std::string text(std::string_view key, std::optional<std::string_view> fallback = {}) const;

  /// `names` are in the order of the enumeration.
  template <typename Enum>
  Enum choice(std::string_view key, std::span<const std::string_view> names,
              std::optional<Enum> fallback = {}) const {
    return static_cast<Enum>(choice_index(
        key, names, fallback ? std::optional(static_cast<int>(*fallback)) : std::nullopt));
  }

  /// `[x, y]` or `[x, y, z]`, in metres.
  Vec3 position(std::string_view key, float default_z) const;

  // A list that is absent is empty, and a lone item is a list of one.
  std::vector<float> numbers(std::string_view key, Limits limits) const;
  std::vector<std::string> texts(std::string_view key) const;
  /// Texts or numbers, as text.
  std::vector<std::string> words(std::string_view key) const;
  std::vector<Vec3> positions(std::string_view key, float default_z) const;
  /// Lists of numbers, each as long as `columns`.
  std::vector<std::vector<float>> rows(std::string_view key, std::span<const Limits> columns) const;
  std::vector<Table> tables(std::string_view key, std::size_t at_most) const;

  /// An empty table if it is absent.
  Table table(std::string_view key) const;
  /// The tables `[key.NAME]`, in the order of the file. Their paths leave `key` out.
  std::vector<Table> named_tables(std::string_view key, std::size_t at_most) const;
  /// This table's own key, as a canonical name.
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::string path_to(std::string_view key) const;

  /// Blames the key's line, or this table's if the key is absent.
  [[noreturn]] void fail(std::string_view key, const std::string& cause) const;

 private:
  int choice_index(std::string_view key, std::span<const std::string_view> names,
                   std::optional<int> fallback) const;
  const Node* take(std::string_view key, bool required) const;
  std::span<const Node> take_list(std::string_view key) const;
  double checked(const Node& node, std::string_view key, Limits limits) const;
  Vec3 checked_position(const Node& node, std::string_view key, float default_z) const;
  void note(std::string_view key, Parameter parameter) const;

  Document* document_;
  const Node* node_;
  std::string path_;
};

/// One file being read. It remembers which keys were asked for, and so can name a misspelt one.
class Document {
 public:
  Document(Node root, std::string name) : root_(std::move(root)), name_(std::move(name)) {}
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  /// Refuses a `version` above `newest_version`. A file without one is version 1.
  [[nodiscard]] Table root(int newest_version = 1);

  /// Call when done: refuses the first key that nothing asked for.
  void finish() const { refuse_unknown_keys(root_); }

  [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }

 private:
  friend class Table;

  [[noreturn]] void fail(const Node& node, const std::string& cause) const;
  void refuse_unknown_keys(const Node& node) const;

  Node root_;
  std::string name_;
  std::map<const Node*, std::vector<std::string>> keys_asked_;
  std::vector<Parameter> parameters_;
};

}  // namespace footfall::config
