#pragma once

#include <set>

#include "control/adm_bridge.h"
#include "control/audience.h"
#include "control/shelf.h"
#include "control/workshop.h"

namespace footfall::control {

/// A request, and its slow part if it has one.
struct Task {
  protocol::Request request;
  Job job;
  Delivery delivery;
  std::string fault;  ///< Why it could not be planned or built.
};

/// Carries out requests: keeps the state of record, and turns each into commands and a line of the
/// log. Whatever throws InputError has changed nothing. For the control thread.
class Conductor {
 public:
  Conductor(const config::Settings& settings, Journal& journal, Audience& audience,
            FileStreams& streams);

  /// The setup, with each region's surface in its slot.
  [[nodiscard]] const engine::Setup& setup() const { return setup_; }

  /// Whether the request reads or sets something that a slow part may be about to replace.
  [[nodiscard]] static bool follows_building(const protocol::Request& request);
  [[nodiscard]] static bool builds(const protocol::Request& request);

  /// Plans the slow part. `before` are the requests that will be performed first, in one bundle.
  void plan(Task& task, std::span<const Task> before);
  /// With its job's delivery in it. Returns the answer to a query.
  std::optional<protocol::Request> perform(Task& task);

  /// Takes up the recipes whose files have changed. A faulty one is reported, and the old one
  /// stays.
  void reload_changed_files();

  /// The numbers that a wildcard after "walker", "source" and the like stands for.
  [[nodiscard]] std::vector<int> indices_of(std::string_view word) const;

  [[nodiscard]] protocol::Request answer(const protocol::Request& query);
  /// The head of a score that starts from how things now stand.
  [[nodiscard]] std::vector<protocol::Request> recapitulation() const;
  [[nodiscard]] const config::Library& library() const { return archive_.library(); }
  [[nodiscard]] Shelf& shelf() { return shelf_; }

 private:
  void open();
  void check_index(const protocol::Request& request) const;
  void change(const protocol::Request& request, Delivery& delivery);
  void post_to_walker(const protocol::Request& request);
  void define(const config::Asset& asset);
  void remember(const protocol::Request& request);

  const config::Settings& settings_;
  engine::Setup setup_;
  Journal& journal_;
  Audience& audience_;
  Archive archive_;
  Shelf shelf_;
  Workshop workshop_;
  State state_;
  AdmBridge adm_;
  std::set<int> walkers_{1};
  bool opened_ = false;
};

}  // namespace footfall::control
