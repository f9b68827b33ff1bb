#pragma once

#include "cutting/lower_bound.h"
#include "duties/bound/stretch_node.h"
#include "duties/service_day.h"

namespace homeward::duties {

/// The duties of a small day, one by one. Unlike DutyPaths it keeps the limits on driving, every meal and the
/// length of a split. It takes each gap at its longest and as free, so it too has every lawful duty and some
/// more.
class ListedDuties : public cutting::Pricing {
public:
    /// `nodes` rise by their start. Nothing if there are too many duties to list.
    static std::optional<ListedDuties> of(const ServiceDay& day, const std::vector<StretchNode>& nodes);

    double findUnderpriced(const cutting::Certificate& prices, std::vector<cutting::Column>& found) override;

private:
    std::vector<cutting::Column> columns_;
};

} // namespace homeward::duties
