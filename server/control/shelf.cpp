#include "control/shelf.h"

#include <fmt/core.h>

#include "config/surface_reader.h"
#include "config/toml_writer.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {

using config::Kind;

engine::Parcel Shelf::build(Kind kind, Entry& entry) {
  config::Document document(entry.recipe, entry.origin);
  const config::Table root = document.root();
  root.text("description", "");
  engine::Parcel parcel;
  if (kind == Kind::kShoe) {
    parcel = std::make_unique<footsteps::Shoe>(config::read_shoe(root));
  } else {
    auto surface = std::make_unique<footsteps::Surface>(config::read_surface(root, entry.folder));
    surface->id = entry.slot;
    parcel = std::move(surface);
  }
  document.finish();
  entry.parameters = document.parameters();
  return parcel;
}

void Shelf::install(Kind kind, const std::string& name, Entry entry) {
  journal_.post({.index = entry.slot}, build(kind, entry));
  entries_[kind].insert_or_assign(name, std::move(entry));
}

int Shelf::slot_of(Kind kind, const std::string& name) {
  const auto& entries = entries_[kind];
  if (!entries.contains(name)) {
    if (entries.size() == engine::kMaxRecipes) {
      throw InputError(fmt::format("{} {}s are in use already", entries.size(), name_of(kind)));
    }
    const config::Asset& asset = archive_.get(kind, name);
    install(kind, name,
            {static_cast<int>(entries.size()), asset.parse(), asset.origin(), asset.folder});
  }
  return entries.at(name).slot;
}

void Shelf::replace(const config::Asset& asset) {
  const auto held = entries_[asset.kind].find(asset.name);
  if (held != entries_[asset.kind].end()) {
    install(asset.kind, asset.name,
            {held->second.slot, asset.parse(), asset.origin(), asset.folder});
  }
}

const std::vector<config::Parameter>& Shelf::parameters_of(const std::string& surface) {
  slot_of(Kind::kSurface, surface);
  return entries_[Kind::kSurface].at(surface).parameters;
}

const config::Node& Shelf::recipe_of(const std::string& surface) {
  slot_of(Kind::kSurface, surface);
  return entries_[Kind::kSurface].at(surface).recipe;
}

std::vector<protocol::Request> Shelf::edits() const {
  std::vector<protocol::Request> all;
  for (const auto& [name, entry] : entries_.at(Kind::kSurface)) {
    for (const auto& [path, edit] : entry.edits) all.push_back(edit);
  }
  return all;
}

const config::Parameter& Shelf::find_parameter(const protocol::Request& request) {
  for (const config::Parameter& parameter : parameters_of(request.name)) {
    if (parameter.path == request.path) return parameter;
  }
  throw InputError(fmt::format("{} has no parameter {}; `footfall list parameters {}` lists them",
                               request.name, protocol::printable(request.path), request.name));
}

void Shelf::set_parameter(const protocol::Request& request) {
  const std::string path = find_parameter(request).path;
  config::Node value = request.words.empty() ? config::number_node(request.numbers[0])
                                             : config::text_node(request.words[0]);
  if (request.count == 2) {
    value.kind = config::Node::Kind::kList;
    value.children = {config::number_node(request.numbers[0]),
                      config::number_node(request.numbers[1])};
  }
  Entry entry = entries_[Kind::kSurface].at(request.name);
  entry.edits.insert_or_assign(path, request);
  // A layer's path leaves out the table that holds the layers.
  const bool of_a_layer = path.find('/') != std::string::npos;
  config::put(entry.recipe, (of_a_layer ? "layer/" : "") + path, std::move(value));
  install(Kind::kSurface, request.name, std::move(entry));
}

protocol::Request Shelf::parameter(protocol::Request query) {
  const config::Parameter& parameter = find_parameter(query);
  if (parameter.numbers.empty()) query.words = {parameter.text};
  for (const double number : parameter.numbers) {
    const bool repeats = query.count > 0 && parameter.numbers[0] == number;
    if (!repeats && query.count < std::ssize(query.numbers)) {
      query.numbers[query.count++] = static_cast<float>(number);
    }
  }
  return query;
}

}  // namespace footfall::control
