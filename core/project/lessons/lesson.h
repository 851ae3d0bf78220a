#pragma once

#include "core/methods/in_route/policy/move.h"
#include "core/project/experiments/simulation_kinds.h"

namespace reslot {

/// What the learner predicts before a step plays.
struct Question {
    struct Answer {
        std::string text;
        /// It is right if the figure is below this, and no earlier one is right. The last has no limit.
        double below = std::numeric_limits<double>::infinity();
    };

    std::string text;
    /// Of the step's kind.
    std::size_t measure = 0;
    std::vector<Answer> answers;
};

struct LessonStep {
    Scenario scenario;
    const SimulationKind* kind = nullptr;
    /// Both texts may name a setting in braces, and the outcome also a measure.
    std::string text;
    /// The name of a part of the window.
    std::string pointsAt;
    Question question;
    std::string outcome;

    /// `values` are those of the step's run, or none before it. Throws InputError for a name that it cannot
    /// fill in.
    std::string fillIn(std::string_view pattern, std::span<const double> values) const;
    std::size_t rightAnswer(std::span<const double> values) const;
    const Measure& figure() const { return kind->measures[question.measure]; }
    bool tellsOneMove() const { return pointsAt == "oneMove"; }
};

struct Lesson {
    std::string title;
    std::string summary;
    std::vector<LessonStep> steps;
};

} // namespace reslot
