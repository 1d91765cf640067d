import { isAnswered, type Json, matchAnswers, VERSION, VERSION_KEY } from "../../template/answers";
import type { Question, Template } from "../../template/model";
import { looseKey } from "../../template/questions/names";
import { isObject } from "../../template/schema/schema";
import type { Session } from "../../template/session";
import { keep, recall } from "../storage";

/** Standing answers, each under the name of the questions that it answers. Its file is that of `fill --profile`. */
export type Profile = readonly (readonly [name: string, answer: Json])[];

export function loadProfile(): Profile {
  const json = recall("profile");
  return isObject(json) ? Object.entries(json).filter(([name]) => name !== VERSION_KEY) : [];
}

/** Answers as a file holds them. */
export function withVersion(answers: Profile): object {
  return { [VERSION_KEY]: VERSION, ...Object.fromEntries(answers) };
}

/** False if the browser would not keep it. */
export function saveProfile(profile: Profile): boolean {
  return keep("profile", withVersion(profile));
}

/** An entry of `added` takes the place of one with the same name. */
export function withEntries(profile: Profile, added: Profile): Profile {
  const names = new Set(added.map(([name]) => looseKey(name)));
  return [...profile.filter(([name]) => !names.has(looseKey(name))), ...added];
}

/** The profile's answer to each question that it has one for. */
export function standingAnswers(template: Template): Map<string, Json> {
  // One at a time, so that two names for one question do not stop the rest. They then answer nothing.
  const found = loadProfile().flatMap((entry) => [...matchAnswers([entry], template).answers]);
  const agree = (id: string, answer: Json): boolean =>
    found.every(([other, own]) => other !== id || JSON.stringify(own) === JSON.stringify(answer));
  return new Map(found.filter(([id, answer]) => isAnswered(answer) && agree(id, answer)));
}

export function withProfile(session: Session): Session {
  return { ...session, answers: new Map([...standingAnswers(session.template), ...session.answers]) };
}

/** A numbered or generated label would mean something else in the next document. */
export function canStand({ id, type, keeps }: Question): boolean {
  return !/-\d+$/.test(id) && !keeps && type !== "list";
}
