// The changes that may make a case simpler. Our own shrinker and RapidCheck's shrink trees both take these.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// One kind of change. It gives its candidate with this number, counting from 0, or nothing past the last.
/// A candidate need be neither valid nor simpler.
using ShrinkStep = std::function<std::optional<TestCase>(const TestCase& given, std::size_t number)>;

/// The boldest first. They refer to the subject, and change the sheet only if the subject's varies.
std::vector<ShrinkStep> shrink_steps(const TestCase& given, const Subject& subject, Simpler order);

}  // namespace squarecheck
