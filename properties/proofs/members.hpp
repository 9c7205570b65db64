// Lists of a struct's members that cannot leave one out. A proof would hold such a member fixed.
#pragma once

#include <set>
#include <stdexcept>
#include <type_traits>

namespace squarecheck::proof {

struct AnyMember {
  template <class T>
  operator T() const;  // NOLINT(google-explicit-constructor): it initialises a member of any type.
};

/// It is the greatest number of initialisers that the struct takes.
template <class Struct, class... Initialisers>
constexpr std::size_t member_count() {
  static_assert(std::is_aggregate_v<Struct>);
  if constexpr (requires { Struct{Initialisers{}..., AnyMember{}}; }) {
    return member_count<Struct, Initialisers..., AnyMember>();
  } else {
    return sizeof...(Initialisers);
  }
}

template <class Struct, class Type>
struct Member {
  const char* name;
  Type Struct::*pointer;
};

template <class Struct, class Type>
Member<Struct, Type> member(const char* name, Type Struct::*pointer) {
  return {name, pointer};
}

/// Calls `visit(name, value)` for each member. If the compiler finds no such function, then the struct has a
/// member that the list lacks: add it, and say in the invariant what is known of it.
template <class Struct, class Visit, class... Types>
requires(sizeof...(Types) == member_count<Struct>()) void for_each_member(Struct& whole, const Visit& visit,
                                                                          Member<Struct, Types>... members) {
  if (std::set<const void*>{&(whole.*members.pointer)...}.size() != sizeof...(Types))
    throw std::logic_error("a proof lists one member twice, and so leaves out another");
  (visit(members.name, whole.*members.pointer), ...);
}

}  // namespace squarecheck::proof
