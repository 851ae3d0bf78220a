#pragma once

#include "core/simulation/layouts/sequence_proposal.h"

#include <QString>

namespace reslot {

/// As location,sequence, in steps of ten so that a new location can be put between two others.
void saveSequence(const SequenceProposal& proposal, const QString& path);

} // namespace reslot
