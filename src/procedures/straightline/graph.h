// The definitions that a system's constraints depend on, in the order in which the search undoes
// them.
#pragma once

#include <optional>

#include "procedures/straightline/system.h"
#include "term/traversal.h"

namespace bobbin {

using NodeId = std::uint32_t;

class Graph {
 public:
  struct Node {
    Term term;
    Definition definition;
    Language language = Language::Any;  // the system's own constraints on it
    Terms counters;                     // those that a pre-image may carry here, ascending
    bool measured = false;              // a source whose length the arithmetic mentions
  };

  Graph(Context& context, System system);

  // A node comes before its inputs, and the sources come last.
  const std::vector<Node>& nodes() const { return nodes_; }
  NodeId first_source() const { return first_source_; }
  NodeId id_of(Term term) const { return ids_.at(term); }

  // With every length, code and position made exact.
  const System& system() const { return system_; }

  // A small plain language that holds every value of the node: its sources' constraints carried
  // forwards.
  Language forward(NodeId node);

 private:
  void discover();
  void add_nodes(Term root, std::vector<Node>& found);  // each after its inputs
  void carry_counters();
  Language carry_forward(const Node& node);

  Context& context_;
  Languages& languages_;
  System system_;
  std::vector<Node> nodes_;
  TermMap<NodeId> ids_;
  NodeId first_source_ = 0;
  std::vector<std::optional<Language>> forward_;
};

}  // namespace bobbin
