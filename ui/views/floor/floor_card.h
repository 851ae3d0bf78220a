#pragma once

#include "ui/kit/widgets/card.h"
#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"

class QLabel;
class QMenu;

namespace reslot::ui {

class ElidedLabel;
class MenuButton;

/// One floor under its title, which is a menu, and the length of the tour that it shows.
class FloorCard : public Card {
    Q_OBJECT

public:
    FloorCard(ComparedRun comparedRun, Playback& playback, Viewport& viewport, FloorOptions& options,
              const std::function<void(QMenu&)>& fillMenu, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showWave();
    /// From the longest.
    QStringList captionsFor(const Work& work) const;
    void dressDistance();

    ComparedRun comparedRun_;
    const Playback& playback_;
    MenuButton* title_;
    ElidedLabel* caption_;
    QLabel* distance_;
};

} // namespace reslot::ui
