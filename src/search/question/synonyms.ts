/**
 * One idea a line. Before the bar stand words that contracts use for it, which are searched for. After the bar stand
 * words that only a question would use for it. A word may be on several lines. Train again after a change.
 */
export const SYNONYMS = `
terminate, cancel, cancellation | way out, end, exit, quit, get out, walk away, pull out, back out, opt out, break, call off, leave, stop, bail, kill, scrap, withdraw, rescind, tear up, part ways, drop, wind up, close out
expire, expiry, expiration, remain effect, remain force, continue force, continue until, initial term | end, run out, lapse, finish, come to an end, is over, end date, valid until, good until, good for, good through
term, duration, period | how long, last, length, run for, lifespan, life, locked in, tied in, tied up, time frame, timeframe
renew, extend, extension, successive | roll over, rollover, roll on, evergreen, carry on, keep going, keep running, prolong, another year, another term, next term, more years, additional years, another period, re up, autorenew
automatic, automatically | auto, by itself, on its own, by default, do nothing
commence, commencement, effective date, start, begin | take effect, go into effect, come into effect, come into force, kick in, kick off, go live, become effective, become binding, become operative, in force from, first in force, day one, first day
notice, notify, notification, inform | tell, let know, warn, warning, heads up, alert, announce
without cause, convenience, without reason, no reason | any reason, at will, any time, anytime, whenever, no fault, just because, change mind, giving a reason, for no cause, need a reason, feel like, unilaterally, freely, simply, voluntarily
early, earlier, prior | ahead, in advance, sooner, prematurely, beforehand, before
breach, default, violate, violation, fail, failure, noncompliance | break, mess up, screw up, go wrong, not perform, not comply, fall short, for cause, miss
cure, remedy, rectify, correct, repair | fix, put right, make good, sort out, grace period, mend
insolvent, insolvency, bankrupt, bankruptcy, liquidation, receivership, winding up, dissolution, dissolve, creditors | shut down, close down, go bust, go under, go broke, out of business, pay debts, fold, administration, collapse
survive, survival | outlast, outlive, still apply, carry on, live on, still bound, stay in force
transition, wind down, sell off, exit plan, handover | hand over, offboarding, migrate, run off, tail, changeover, switch provider, switch over
after, following, thereafter | once, post, afterwards, beyond
governed, governing law, construed, applicable law | govern, which law, what law, whose law, choice of law, legal system, law apply, proper law, state law, country law
law, statute, regulation, legislation | legal, legally, rules, regulatory
court, jurisdiction, venue, forum, tribunal | sue, lawsuit, litigate, litigation, judge, trial
sue, suit, lawsuit, proceeding, litigation, claim | legal action, take to court, go to court, bring a case, go after
dispute, controversy, disagreement | disagree, argument, fall out, conflict, fight, quarrel
arbitration, arbitrator, arbitral, mediation, mediator | adr, out of court
contest, challenge, attack, oppose, impugn | dispute, question, invalidate, call into question
attorneys fees, legal fees, legal costs, prevailing party, counsel fees | lawyers fees, lawyers bills, legal bills, court costs, loser, winner, winning side, losing side
injunction, injunctive, equitable relief, specific performance, irreparable | restraining order, court order, equitable remedy
assign, transfer, delegate, novate, novation | pass, hand to, hand over, hand off, hand on, pass on, pass to, give to, sign over, take over, step into, take our place, take their place, offload, move to, transferable, assignable
subcontract, subcontractor, delegate, subprocessor | outsource, farm out, contract out, freelancer
sublet, sublease, underlet, subletting | rent out, airbnb, lodger
merger, merge, acquisition, consolidation, change control, change ownership, substantially assets | acquired, get bought, is bought, are bought, be bought, bought out, bought by, buyout, buy us, buy them, takeover, taken over, take us over, new owner, change hands, sell company, sell business, company is sold, business is sold, are sold, get sold, sale of company, sale of business, ownership change, owner change, control change, change in control, change of control, reorganization, restructure, shareholder change, controlling stake, majority stake
consent, approval, approve, permission, authorization | sign off, say so, ok, okay, go ahead, green light, blessing, veto, asking
affiliate, subsidiary, group company | sister company, parent company, related company, related entity, group, corporate family
third party | outsider, someone else, somebody else, anyone else, anybody else, another company, other company, others, nonparty, stranger, outside
beneficiary, third parties act | nonsignatory, not a party, not party, not sign, privity
enforce, enforceable | rely on
liable, liability, responsible, responsibility | on the hook, exposure, exposed, accountable, at fault, blame, answerable, owe
cap, limit, limitation, exceed, maximum | ceiling, most, max, upper, at most, worst case, top out, bounded, highest
unlimited, uncapped, without limit, no limit | no cap, not capped, not limited, no ceiling, limitless, all you can eat, as many, as much as, open ended, unrestricted, unbounded
except, exception, exclude, exclusion, notwithstanding, not apply | carve out, carveout, carved, exempt, exemption, loophole, left out, not covered, not count, fall outside, despite, safe harbor
damages, loss, losses | lose, compensation, recover, harm, payout
consequential, indirect, incidental, punitive, lost profits, loss profit | knock on
liquidated damages, penalty, termination fee, cancellation fee, termination charge, break fee, breakup fee | fine, exit fee, kill fee, break up fee, fixed sum, fixed amount, set amount, set sum, preset, pre set, predetermined, preagreed, agreed damages, agreed sum, stipulated, penalize, forfeit, buyout fee, lump sum
indemnify, indemnity, indemnification, hold harmless, defend | cover us, cover them, cover losses, make whole, protect us, get sued, are sued, is sued
insurance, insured, insurer, coverage | cover, policy, policies, uninsured, underwriter
warranty, warrant, guarantee, guaranty, representation | rep, assurance, stand behind, vouch
disclaim, disclaimer, merchantability, fitness | as is
defect, defective, nonconforming, nonconformity, error, deficiency | faulty, fault, broken, bug, flaw, not work, malfunction, damaged
force majeure, act god, beyond control, reasonable control | disaster, catastrophe, unforeseen, unforeseeable, outside control, out of control, act of nature, pandemic, epidemic, covid, earthquake, hurricane, flood, war, strike
compete, competitor, competitive, competition, noncompete, noncompetition | rival, same business, same market, same industry, same field, same line, same space, similar business, similar product, similar service, something similar, go up against, restraint of trade, restrictive covenant
exclusive, exclusivity, sole | only supplier, only one, only distributor, only provider, only source, only from, only with, only to, single source, monopoly, elsewhere, other supplier, other vendor, other distributor, other reseller, other provider, another supplier, another distributor, additional supplier, additional distributor, second source
solicit, nonsolicitation, nonsolicit, entice, induce, divert | poach, lure, steal, approach, go after, take away, headhunt, tempt, chase, raid, pinch, woo, court, target, win over
hire, recruit, employ, engage | offer a job, offer jobs, give a job, job offer, take on, poach, headhunt, bring on
employee, personnel, staff, worker | people, team, workforce, engineers, developers, talent, colleagues, team member
customer, client | clientele, accounts, subscriber
disparage, nondisparagement, derogatory, defame, defamatory, disrepute, reputation, goodwill | good name, image, knock, badmouth, bad mouth, criticize, criticism, negative, speak ill, speak badly, bad things, trash, slander, libel, smear, bad review, talk down, run down, unflattering
most favored, favorable, lowest price, best price, lower price | mfn, better deal, better price, better terms, better rate, best deal, best terms, best rate, as good as, cheaper, price match, parity, same deal, lowest
first refusal, first offer, first negotiation, first right, preemptive, pro rata | rofr, rofo, rofn, first go, first dibs, dibs, first chance, first shot, first crack, first look, first option, first opportunity, first in line, preemption, offer first, come first, right to match, match an offer, match a bid, outside bid, before anyone
minimum, at least, shortfall, quota | floor, take or pay, commit, commitment, certain amount, certain number, certain quantity, certain volume, set number, target, no less than, smallest, lowest, threshold
purchase, buy, order, acquire, procure | spend, source
sell, sale, resell, distribute | market, offload
quantity, volume, units, number | how many, usage, amount
overage, excess, exceed | go over, too much, too many, more than, above, surpass, extra
royalty, revenue share, profit share, commission, percent, percentage | cut, split, slice, portion, share of, piece of, kickback
revenue, profit, sales, proceeds, receipts, income | earnings, earn, turnover, takings, money made
pay, payment, payable, remit | settle, owe, cough up, foot
price, fee, charge, rate, compensation, consideration, remuneration | cost, how much, pricing, tariff, price tag, money
invoice, bill, billing | statement
due, deadline, later than, within | by when, how soon, how quickly, how fast, time limit, cutoff
late, overdue, past due, delay, unpaid, delinquent | behind, not on time, miss a payment, slow, tardy, arrears
interest, late charge, late fee, finance charge | surcharge
increase, raise, adjust, adjustment, escalation, indexation | go up, put up, rise, hike, bump, uplift, inflation, cpi, jack up, mark up
decrease, reduce, reduction, discount, rebate | lower, go down, cut, drop, money off
fixed | stay the same, freeze, frozen, locked, lock in
refund, repay, reimburse, nonrefundable | money back, pay back, get back, give back, claw back, clawback
expenses, costs, disbursements | out of pocket, outlay, bill
travel, lodging, accommodation, mileage | flight, hotel, trip, airfare
tax, taxes, vat, gst, stamp duty, customs duty, import duty, levy, withholding | sales tax
set off, setoff, offset, deduct, withhold payment, withhold amount | withhold, hold back, net off, dock, take off
deposit, security deposit, advance payment, retainer, prepayment | down payment, upfront, up front, bond
currency, dollars, euros, pounds, sterling
audit, inspect, inspection, examine, examination | check, look at, look into, look through, go through, verify, review, see, visit, scrutinize, open books, auditor
books, records, accounts | financials, paperwork, ledger, files, figures, numbers, bookkeeping
report, statement, reporting | update
premises, property, facility, site, building | apartment, flat, house, shop, office, factory, plant, place
intellectual property, ip, ipr, patent, copyright, invention, trademark, know how, proprietary rights
work product, deliverable, invention, improvement, derivative works, developed, created | results, output, what we build, what we make, build, built, create, produce, come up with, creation, ideas, invent, new technology
own, owner, ownership, title, belong, vest, property | keep the rights, get the rights, hold the rights, whose, work for hire, made for hire
joint, jointly, coown, coowner, coownership, undivided | together, shared, both, in common, codevelop, collaboratively
license, right use | permission to use, allowed to use, usage rights, licensed
sublicense, nontransferable, nonsublicensable, nonassignable | sublicensable, personal to
perpetual, irrevocable, perpetuity, indefinitely | forever, permanent, for good, never end, never expire, everlasting, for all time
revoke, revocable, withdraw | take back, take away, pull, yank
escrow, source code | code deposit
trademark, logo, brand, trade name, marks | branding
software, program, application, platform | app, code, system, tool
reverse engineer, decompile, disassemble | take apart, pick apart
copy, copies, reproduce, duplicate | photocopy, print
confidential, confidentiality, confidence, secret, proprietary, nondisclosure | private, secrecy, quiet, sensitive, nda, under wraps, to ourselves
disclose, disclosure, divulge, reveal, share | tell, show, leak, pass on, talk about, give out
adviser, consultant, attorney, accountant, counsel, representative | lawyer, solicitor, banker
subpoena, compelled, required law, court order, legal process | regulator, authorities, forced, police, government ask
return, destroy, destruction, delete, deletion, erase | give back, hand back, send back, get back, shred, wipe, get rid, purge
retain, retention, keep, archival | hold on, hang on, store
oral, orally, verbal, verbally | spoken, conversation, out loud, by phone
marked, labeled, designated, legend | stamp, tag, flag
publicity, press release, announcement, public statement, advertise | press, media, go public, announce, case study, publicize, marketing, social media
personal data, personal information, privacy, data protection, gdpr | pii, ccpa, user data
security, safeguards, encryption | secure, cyber, cybersecurity, safe
backup, back up
security incident, data breach, security breach, unauthorized access | hack, hacked, leak, cyberattack, compromised
train, training | teach, onboarding, learn
ai, artificial intelligence, machine learning | llm
service level, sla, uptime, availability | downtime, outage, go down, is down, offline, kpi, reliability
support, maintenance, assistance | help, helpdesk, help desk, assist
suspend, suspension | pause, cut off, shut off, turn off, switch off, freeze, lock out, put on hold, block
deliver, delivery, ship, shipment, shipping, freight | send, dispatch, arrive, transport, carriage, lead time
risk loss, title passes, fob, incoterms | in transit
accept, acceptance, reject, rejection | sign off, turn down, refuse
goods, products, equipment | items, merchandise, stuff, hardware
inventory, stock | leftover, unsold
services, work, scope | job, task
territory, region, area, worldwide | geography, geographic, country, countries
amend, amendment, modify, modification, variation, vary, change | alter, edit, revise, update, tweak, rewrite
waive, waiver | give up, let slide, overlook, forgo
entire agreement, whole agreement, supersede, entire understanding | integration clause, merger clause, side deal, earlier promise, override
invalid, unenforceable, severability, illegal, void | struck down, strike down, thrown out, unlawful
precedence, prevail, conflict, inconsistency, inconsistent | win, trump, override, priority, contradict, clash
counterpart, electronic signature, electronically, facsimile | docusign, esign, e sign, e signature, digitally, digital signature, scanned, pdf
sign, signature, signatory, execute, execution | signer, ink, put names to
email, mail, electronic mail | e mail
independent contractor, partnership, joint venture, agency | freelancer, self employed
comply, compliance, accordance | obey, follow, abide, stick to, adhere
bribe, bribery, corruption, corrupt, fcpa | kickback, backhander
export, sanctions, embargo
modern slavery, forced labor, trafficking, child labor | slave
environmental, sustainability, carbon, emissions | green, climate, net zero
prohibit, restrict, restriction, forbid, refrain | ban, bar, barred, prevent, stop, block, not allowed, preclude, off limits
obligation, duty, responsibility, undertake | commitments
means, definition, defined | meaning, count as, qualify as, considered, stand for
supervisor, manager, reporting | boss
demolish, demolition | knock down, tear down, pull down
whistleblower, whistleblowing, retaliate, retaliation
remove, replace, substitute | swap
standard, quality, skill, workmanlike
rent, rental | lease payment
lease, tenancy, let | letting
landlord, lessor | owner
tenant, lessee | renter, occupant, occupier
repair, maintain, maintenance, upkeep | fix, mend, look after
alteration, improvement, addition, structural | renovate, renovation, remodel, decorate, paint, refurbish, fit out
utilities, electricity, water, gas | power, heating, energy
enter, entry, access | come in, come into, visit, get in, let in
vacate, surrender, vacant possession | move out, hand back, evict, eviction, kick out
pet, animal, dog, cat
park, parking, garage, vehicle | car
smoke, smoking, tobacco | vape, cigarette
alcohol, drug, intoxicated | drink, drunk
salary, wage, base pay, compensation, remuneration | earn, i be paid, i get paid, paycheck, income, make a year
bonus, incentive, commission
vacation, holiday, paid time, annual leave, pto, time off | days off, day off
sick, sickness, illness, medical | ill, unwell
parental, maternity, paternity, adoption, birth | baby, pregnant, pregnancy
bereavement, funeral, death | die, pass away, dead
benefits, pension, retirement, health insurance | perks, 401k, healthcare
severance, redundancy, separation pay | laid off, layoff, golden parachute
dismiss, dismissal, discharge, terminate | fire, fired, sack, let go
resign, resignation | quit, step down, leave
probation, probationary, trial period, introductory period
remote, remotely, home, telework, telecommute | wfh, hybrid
hours, working time, workweek, overtime | shift, schedule
position, title, role, duties | job
relocation, relocate, moving | move
harass, harassment, discrimination, discriminate | bully
complaint, grievance, complain | concern
dress, attire, clothing | wear, clothes
shares, stock, equity, securities | stake
vest, vesting | cliff
dividend, distribution | payout
vote, voting, quorum, majority
director, board | board seat
convert, conversion | turn into
dilution, antidilution | dilute, down round
valuation | worth, valued
invest, investment, purchase amount, subscription | put in, funding
closing, completion | close
condition, conditions precedent, subject | prerequisite, precondition, contingent, depend
loan, borrow, indebtedness, debt, principal | lend
lien, encumbrance, pledge, mortgage, collateral, security interest
material adverse | mae, mac
acquisition proposal, takeover proposal, alternative proposal, competing proposal, no solicitation | no shop, go shop, other bidders, other offers, rival bid
efforts, endeavors | try
annual, annually, year, yearly, annum
monthly, month
immediately, promptly, forthwith | at once, right away, straight away, instantly
address, located, registered office | based, headquarters, location
purpose, use | used for
`;

/** Words that shape a question but do not say what it is about. */
export const FILLERS = `able according actually address afford again against agree agreed agreement allow allowed already
  always another anywhere apply applicable around arrangement ask available away back bad basically because become
  between big bound brief case certain circumstances clause come company concern concerning contain contract
  counterparty cover currently deal describe detail document down during entitled etc even event ever every everything
  exact exactly exist expect explain extent far find first free full further general give go good guy handle happen
  highlight here how idea include info instance involve issue keep kind know language let like likely list long look
  lot make many matter mean mention more much must name necessary need new no not nothing now obligated obliged often
  off one only other other's ourselves out outline over overall part particular party per permit permitted place please
  point possible possibly provide provision put question quick quite rather real really regard regarding relate related
  relevant require required requirement right rule said same say section see set show side situation sort speak
  specific specifically specify spell state still stuff suppose supposed sure summarize summary take talk tell terms
  text themselves thing think through time type under understand until up us use usual various versus very via want way
  well whole within without wonder wording work yes yet absolutely accidentally afterwards
  altogether along among anymore anyway apart appear aware behind besides better bit bring call care carry catch cause
  chance choose clear clearly consider correctly decide definitely different easily easy effectively enough entire
  especially essentially eventually fall feel fully hard hear help hit hold honestly hope important
  join kick kindly later lay learn little main major maybe meet move nobody normally ok okay open
  perhaps pick plan potentially practice prefer pretty probably promise properly pull push reach
  receive remember rep run seem send simple simply since somehow soon special stand stay stick toward
  trigger trouble truly try turn typically unless useful wait wish worry wrong`;
