import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { iconButton } from "./icons.ts";
import { define, Part } from "./part.ts";
import { grouped } from "./text.ts";

const speeds = [0.25, 0.5, 1, 2, 4, 16];

class Player extends Part {
  protected override readonly topics = ["step"] as const;

  private speedPicker(speed: number): TemplateResult {
    const choose = (event: Event): void =>
      this.store.scene.set({ speed: (event.target as HTMLSelectElement).value }, "view");
    const choices = [...new Set([...speeds, speed])].sort((a, b) => a - b);
    return html`<select aria-label="Speed" title="Speed" @change=${choose}>
      ${choices.map((choice) => html`<option value=${choice} .selected=${live(choice === speed)}>${choice}×</option>`)}
    </select>`;
  }

  protected override render(): TemplateResult {
    const { timeline, scene } = this.store;
    const { step, count, playing } = timeline;
    const [atStart, atEnd] = [step === 0, step === count];
    const speed = Number(scene.setting("speed"));
    const position = `${grouped(timeline.wordsStep)} of ${grouped(count)}`;
    // On one line, two such numbers would leave no room to scrub.
    const isLong = count > 9999;
    const buttons = (): TemplateResult => html`
      ${iconButton("first", "First step", () => timeline.seek(0), { keys: "Home", disabled: atStart })}
      ${iconButton("back", "Step back", () => timeline.seek(timeline.step - 1), { keys: "←", disabled: atStart })}
      ${iconButton(playing ? "pause" : "play", playing ? "Pause" : "Play", () => timeline.toggle(), { keys: "Space" })}
      ${iconButton("forward", "Step forward", () => timeline.seek(timeline.step + 1), { keys: "→", disabled: atEnd })}
      ${iconButton("last", "Last step", () => timeline.seek(timeline.count), { keys: "End", disabled: atEnd })}
    `;
    return html`
      <span class="transport">${guard([atStart, atEnd, playing], buttons)}</span>
      <input type="range" aria-label="Step" min="0" max=${count} .value=${live(String(step))} aria-valuetext=${position}
        @input=${(event: Event) => timeline.seek((event.target as HTMLInputElement).valueAsNumber)}>
      <span class="position ${isLong ? "long" : ""}" aria-live=${playing || this.store.shows("explanation") ? "off" : "polite"} aria-atomic="true"
        .style=${`min-width:${(isLong ? 1 : 2) * grouped(count).length + 3}ch`}>${isLong ? position.replace(" ", "\n") : position}</span>
      ${guard([speed], () => this.speedPicker(speed))}
    `;
  }
}

define("rasterlab-player", Player);
