#include "core/methods/in_route/payback/reach.h"

namespace reslot {
namespace {

/// Along one direction of a grid.
class AxisReach {
public:
    template <class PositionOf>
    AxisReach(int count, PositionOf positionOf) : lowestAt_(count), highestAt_(count), totals_(count) {
        for (int index = 0; index < count; ++index) {
            positions_.push_back(positionOf(index));
        }
    }

    void clear() {
        std::ranges::fill(lowestAt_, 0);
        std::ranges::fill(highestAt_, 0);
    }
    void addOrder(int lowest, int highest, double weight) {
        lowestAt_[lowest] += weight;
        highestAt_[highest] += weight;
    }
    void total() {
        double fallingShort = 0;
        totals_.front() = 0;
        for (std::size_t at = 1; at < positions_.size(); ++at) {
            fallingShort += highestAt_[at - 1];
            totals_[at] = totals_[at - 1] + fallingShort * (positions_[at] - positions_[at - 1]);
        }
        fallingShort = 0;
        Metres downwards = 0;
        for (std::size_t at = positions_.size() - 1; at > 0; --at) {
            fallingShort += lowestAt_[at];
            downwards += fallingShort * (positions_[at] - positions_[at - 1]);
            totals_[at - 1] += downwards;
        }
    }
    Metres to(int position) const { return totals_[position]; }

private:
    std::vector<Metres> positions_;
    std::vector<double> lowestAt_;
    std::vector<double> highestAt_;
    std::vector<Metres> totals_;
};

class GridReach final : public Reach {
public:
    explicit GridReach(const Floor& floor)
        : floor_(floor), grid_(floor.grid()),
          across_(grid_.aisleCount(), [this](int aisle) { return grid_.aisleX(aisle); }),
          along_(grid_.blockCount() + 1, [this](int crossAisle) { return grid_.crossAisleY(crossAisle); }) {}

    void clear() override {
        across_.clear();
        along_.clear();
    }
    void addOrder(std::span<const LaneId> lanes, double weight) override {
        int left = floor_.layout().depotAisle;
        int right = left;
        int front = floor_.layout().depotCrossAisle;
        int back = front;
        for (const LaneId lane : lanes) {
            left = std::min(left, floor_.aisleOf(lane));
            right = std::max(right, floor_.aisleOf(lane));
            front = std::min(front, entranceOf(lane));
            back = std::max(back, entranceOf(lane));
        }
        across_.addOrder(left, right, weight);
        along_.addOrder(front, back, weight);
    }
    void priceEveryLane(IdVector<LaneId, Metres>& prices) override {
        across_.total();
        along_.total();
        for (const LaneId lane : floor_.lanes()) {
            prices[lane] = 2 * (across_.to(floor_.aisleOf(lane)) + along_.to(entranceOf(lane)));
        }
    }

private:
    int entranceOf(LaneId lane) const { return grid_.entranceCrossAisle(floor_.blockOf(lane)); }

    const Floor& floor_;
    const Grid& grid_;
    AxisReach across_;
    AxisReach along_;
};

class TreeReach final : public Reach {
public:
    explicit TreeReach(const LaneTree& tree) : tree_(tree), branches_(tree.size()) {}

    void clear() override {
        std::ranges::fill(branches_, Branch());
        orders_ = 0;
        weight_ = 0;
    }
    void addOrder(std::span<const LaneId> lanes, double weight) override {
        ++orders_;
        weight_ += weight;
        for (const LaneId lane : lanes) {
            for (LaneTree::Node node = tree_.leafOf(lane); node != 0 && branches_[node].lastOrder != orders_;
                 node = tree_.parentOf(node)) {
                branches_[node].lastOrder = orders_;
                branches_[node].walkedAnyway += weight;
            }
        }
    }
    void priceEveryLane(IdVector<LaneId, Metres>& prices) override {
        for (LaneTree::Node node = 1; node < tree_.size(); ++node) {
            const LaneTree::Node parent = tree_.parentOf(node);
            branches_[node].price =
                branches_[parent].price +
                (weight_ - branches_[node].walkedAnyway) * (tree_.heightOf(node) - tree_.heightOf(parent));
        }
        for (const LaneId lane : prices.ids()) {
            prices[lane] = branches_[tree_.leafOf(lane)].price;
        }
    }

private:
    struct Branch {
        std::size_t lastOrder = 0;
        double walkedAnyway = 0;
        Metres price = 0;
    };

    const LaneTree& tree_;
    std::vector<Branch> branches_;
    std::size_t orders_ = 0;
    double weight_ = 0;
};

} // namespace

std::unique_ptr<Reach> reachOn(const Floor& floor) {
    if (floor.isGrid()) {
        return std::make_unique<GridReach>(floor);
    }
    return std::make_unique<TreeReach>(floor.laneTree());
}

} // namespace reslot
