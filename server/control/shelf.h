#pragma once

#include <map>

#include "control/archive.h"

namespace footfall::control {

/// The surfaces and shoes that the engine holds, and the recipes that they were made from. Every
/// method throws InputError, and then has changed nothing.
class Shelf {
 public:
  Shelf(Archive& archive, Journal& journal) : archive_(archive), journal_(journal) {}

  /// The engine's slot for a surface or a shoe, which is sent there at its first use.
  int slot_of(config::Kind kind, const std::string& name);

  /// Takes a recipe's new text. It is heard at once if the engine holds it.
  void replace(const config::Asset& asset);

  /// `/surface/NAME/PATH`, with a value and without one.
  void set_parameter(const protocol::Request& request);
  [[nodiscard]] protocol::Request parameter(protocol::Request query);

  [[nodiscard]] const std::vector<config::Parameter>& parameters_of(const std::string& surface);
  [[nodiscard]] const config::Parameter& find_parameter(const protocol::Request& request);
  /// A surface's recipe as it now is, with every change that was sent.
  [[nodiscard]] const config::Node& recipe_of(const std::string& surface);
  /// The changes that are still in force.
  [[nodiscard]] std::vector<protocol::Request> edits() const;

 private:
  struct Entry {
    int slot;
    config::Node recipe;
    std::string origin;
    std::filesystem::path folder;
    std::vector<config::Parameter> parameters;
    std::map<std::string, protocol::Request> edits;
  };

  /// Checks the recipe, notes its parameters, and returns it as the engine wants it.
  [[nodiscard]] static engine::Parcel build(config::Kind kind, Entry& entry);
  void install(config::Kind kind, const std::string& name, Entry entry);

  Archive& archive_;
  Journal& journal_;
  std::map<config::Kind, std::map<std::string, Entry>> entries_;
};

}  // namespace footfall::control
