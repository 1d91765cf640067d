/**
 * Questions on each of the topics in src/search/question/topics.ts, and on `other` things. They are model-written,
 * and none is among the questions that the ranking is measured with.
 */
export const WORDINGS: Readonly<Record<string, string>> = {
  title: `What is this document called? What kind of agreement is this? What type of contract is it? What is the name
    of the contract? What's the title of this agreement? What am I looking at? What is this document? Document name.
    What sort of document is this? How is the agreement titled? What is this contract about? What's the deal called?
    What is the official name of this document? What's the name given to this agreement? What sort of contract do we
    have here? What is the agreement's title? What's the heading on this paper? What do they call this contract? Which
    agreement is this? What is this agreement known as? What type of deal does this document say it is?`,
  parties: `Who are the parties? Who is this agreement between? Which companies are entering into this contract? Who
    is the contract with? Name the contracting parties. Who is on each side of the deal? Who is our counterparty?
    Which entities are bound by this? Who is involved in this agreement? Identify the parties to the contract. Between
    whom is this made? Who are we contracting with? What are the names of the two sides? Who made this deal? Which
    businesses are party to it? Who's the other side? Which companies signed this contract? Who entered into the
    agreement? Who are the parties that signed it? Who are the two sides to this? Who is making this agreement? Which
    organisations does this bind? Who's agreeing with whom here? Who are the two companies in this deal? Which firms
    does this contract tie together? Who are the businesses on either end of this? Which parties made this contract?`,
  signatories: `Who signs? Who signed it? Who are the signatories? Who signs for the company? Whose signature is on
    the contract? Which person executed the agreement? Who has to sign this? Who signed on behalf of the supplier?
    What is the title of the person who signed? Where do I sign? Has it been signed? Show me the signature block.
    Which officers signed?`,
  agreementDate: `When was this signed? What is the date of the agreement? When was the contract made? What date is on
    the contract? When did the parties enter into it? On what day was it executed? When is the agreement dated?
    Agreement date. What's the signing date? How old is this contract? When was the deal struck? What is the execution
    date? When did we sign it? On what date was this agreement made? When did everyone sign? What day was the contract
    entered into? What date does the contract bear? What day did they sign? When was this put in place and signed? How
    is the agreement dated? On which date was the contract concluded? When did the two sides put their names to it?`,
  effectiveDate: `When does it start? What is the effective date? When does the agreement take effect? From what date
    does the contract apply? When does this kick in? When does the term begin? What is the commencement date? When
    does it come into force? When do our obligations start? As of when is it binding? What's the start date? When did
    the contract become effective? On which day does the deal go live? Since when has this been in effect? When does
    the lease begin? When does this agreement start to apply? From when is the contract effective? What day does it
    all begin? From when are we bound? When do the terms begin to apply? What's day one of the contract? When does the
    agreement become operative? What date does this start counting from? When is the contract first in force?`,
  expiry: `When does the contract end? How long does the agreement last? What is the term? When does it expire? What
    is the expiration date? How long are we locked in? What's the duration of this deal? Until when is it valid? When
    does the initial term run out? For how many years does it run? What is the end date? How long is this in force?
    When is the contract over? Is this a fixed term or does it go on indefinitely? What's the length of the initial
    period? When will our obligations under the deal finish? How long are we committed for? On what date does the
    agreement lapse? How long is the lease? How long will this arrangement stay in effect? What period does the
    contract cover? Is the agreement perpetual? When is the contract up? How long is it good for? When does the
    agreement terminate? Does the contract have an expiry date? What is the last day of the contract? How long does
    the relationship continue? How many months is the first term? When does this deal come to an end? How long will
    the contract run? What's the initial length of the agreement? When do we stop being bound by this? Is there a set
    date when this finishes? When are we free of this contract? What date does the initial term finish? How many years
    does the arrangement go for? Until when does this bind us? When does our deal with them run out? How long will
    this agreement stay alive?`,
  renewal: `What happens when the initial term ends? Is there an auto-renewal? Can the contract be extended? How long
    is each renewal period? Will it roll over? Is this an evergreen contract? What is the renewal term? Does the deal
    keep going after the first term? Do we have an option to extend? If we do nothing, does it continue for another
    year? For how long does it renew? Can we renew? Are there successive terms? Does the agreement carry on by itself
    once it expires? Is there any way to prolong the term? What are the renewal provisions? Will we be signed up for
    another period at the end? Does it extend after the original period is up? How many times can it be renewed? Does
    it just stop at the end of the term or continue? Can the lease be renewed? What comes after the first term? Can we
    stay on for additional years? Will the contract continue automatically after it runs out? What happens at the end
    of the term, does it renew? Does this get extended on its own? How long do extensions last? Is there an option for
    more years? Does it continue once the first period is up? For how long does it get extended each time? Is this an
    auto-renewing contract? Will it start over for another year if we do nothing? Do we get another term after this
    one? Will the contract extend itself?`,
  renewalNotice: `How much notice do we need to give to stop it renewing? What is the deadline to opt out of renewal?
    How do we prevent auto-renewal? By when must we say we don't want to renew? What is the notice period for
    non-renewal? How far in advance must we cancel before it rolls over? How many days before the end of the term do
    we have to give notice? When is the last day to avoid another term? What do I have to do so it doesn't extend?
    Notice period to terminate renewal. How early must we tell them we are not renewing? What's the window for
    declining the renewal? How do I keep the contract from renewing? If we don't want another year, when do we have to
    let them know? What warning is required to block the automatic extension? How can we turn off the evergreen? How
    much lead time is needed to end it at the renewal date? How much warning do we have to give if we don't want it to
    renew? When must we notify them to stop the automatic extension? What's the cutoff for cancelling before the next
    term starts? How do I opt out of the next renewal? How far ahead must we say we don't want to renew? By when do we
    have to tell them we won't continue for another term? What's the cut-off for stopping the extension? What notice
    keeps it from rolling over? How early do we need to speak up to avoid a renewal? How many days' warning is needed
    to opt out of the next term?`,
  governingLaw: `Which law governs? What is the governing law? Which state's laws apply? Under what country's law is
    this interpreted? Is there a choice of law clause? Whose law controls the contract? What legal system applies to
    the deal? Is this under New York law? Which jurisdiction's law is used to construe it? What law applies if there
    is a dispute? Does English law apply? What's the applicable law? Under which laws was this agreement made? Which
    state's rules would a court use to read this? What law is the agreement subject to? If we end up in court, whose
    laws apply? Is it governed by Delaware or California law? Which place's law do we go by? Which jurisdiction
    governs this agreement? What state's law controls this deal? Which country's laws is this contract under? Whose
    rules apply when interpreting the agreement? What law would a judge apply? Is this under New York law or some
    other? What law is the contract subject to? Which jurisdiction's rules are used to read the contract? Whose
    statutes control here? Under the laws of what place is this interpreted? If we fall out, which state's law
    decides?`,
  mostFavoured: `Is there a most favored nation clause? Are we guaranteed the best price? If they give someone else a
    better deal, do we get it too? Do we get MFN treatment? Must our terms be at least as good as other customers'?
    Can they charge other clients less than us? Is there price parity with other buyers? Do they have to match lower
    prices offered to others? Are we entitled to better terms given to a third party? Is there a most favoured
    customer promise? Will we always get their lowest rate? What if another customer gets cheaper pricing? Does anyone
    have to be treated no less favorably than others? Do we automatically benefit from discounts they give to anyone
    else? Are we assured that nobody gets a better deal? Do we have a guarantee that no other customer pays less? Must
    they give us any better terms they offer others? Is there a best-price promise? Are we promised pricing as good as
    anyone else's? Are we promised terms at least as good as their other customers get? Is there a best-pricing
    guarantee? Do we get the benefit if they give someone a cheaper rate? Must they match discounts they give to
    others? Can another buyer get a lower price than ours? Do they have to treat us as well as their best customer?`,
  competitionException: `Are there exceptions to the non-compete? What is carved out of the exclusivity? Is anything
    allowed despite the restrictions on competing? When does the exclusivity not apply? Are there carve-outs from the
    non-solicit? What competing activities are still permitted? Any loopholes in the competition restrictions? Are
    existing businesses exempt from the non-compete? Competitive restriction exception. In which cases may we work
    with a competitor anyway? Are general job ads excluded from the no-poach rule? Is there a way around the exclusive
    arrangement? What falls outside the restrictive covenants? Are there exceptions to the exclusivity, non-compete or
    no-solicit? Are there any exceptions to the limits on competing? What is still allowed in spite of the
    exclusivity? Does the non-compete have carve-outs? What is carved out of the non-compete? What competing activity
    is still allowed? Are there cases where the exclusivity doesn't apply? Any exceptions to the restrictive
    covenants? Is any existing business exempt from the ban on competing? When can we deal with others despite the
    exclusivity?`,
  nonCompete: `Can we work with their competitors? Are we restricted from competing? May we sell rival products? Am I
    barred from starting a similar business? Does anything stop us from operating in the same market? Is either party
    prohibited from competing with the other? Can I join a competitor afterwards? What are the restrictions on
    competition? Are there territories or industries we must stay out of? Is there a covenant not to compete? Can they
    develop a product that competes with ours? How long does the noncompetition period last? Are we free to go into
    the same line of business? Does it limit where or with whom we can do business? Can the distributor carry
    competing brands? Is there a restraint of trade? Are we allowed to set up a rival company? Does this keep us out
    of any field of business? Can we go up against them in the market? Are we banned from offering similar services?
    Does this prevent us from doing business with a competitor? Is anyone forbidden to compete? Are there limits on
    the kinds of business we can run? Can we make or sell a competing product? Would this stop me launching something
    similar? Are we kept from running a rival business? Is anyone barred from entering the other's market? Can we
    carry competing product lines? Are there limits on working with their competitors? Does this stop us selling
    products that rival theirs? Could we go into the same line of business as them?`,
  exclusivity: `Is this exclusive? Is there an exclusivity clause? Do we have to buy only from them? Can they appoint
    other distributors? Are we the sole supplier? Can we use other vendors for the same thing? Does anyone get
    exclusive rights? Is the territory ours alone? Can they sell to anyone else? Must we get all our requirements from
    them? Is it an exclusive or non-exclusive deal? Are we tied to one provider? May they license the same rights to
    others? Are we the only ones allowed to sell the product? Is there an exclusive dealing commitment? Are we free to
    source elsewhere? Does either side promise to deal solely with the other? Can we make similar deals with other
    partners? Do we have to work with them and nobody else? Does either party have to deal only with the other? Are
    they our only permitted supplier? Have we got sole rights in the region? Can they give the same rights to another
    company? Is anybody locked into an exclusive relationship? Is this an exclusive arrangement? May they appoint
    additional distributors in our territory? Are they our only permitted source? Does one side get sole rights? Are
    we the only ones allowed to sell this in the region? Do we have to buy from them and nobody else?`,
  solicitCustomers: `Can we approach their customers? Is there a non-solicit of customers? Are we barred from poaching
    clients? May I take clients with me? Can they go after our accounts? Are we allowed to contact their customers for
    our own business? Is soliciting the other side's clients or partners restricted? Can they steal our customers? Is
    there a ban on diverting business from them? Can we pitch to their client base after the deal ends? Are their
    customers off limits? Can we sell directly to their clients? Does it stop us luring away customers or suppliers?
    May we market to the other party's users? Can we try to win over their business partners? Is it forbidden to go
    after the other party's customers? Can we try to take their clients? Are we free to do business with their
    customers? Does it ban soliciting clients? May we approach their clients? Is there a ban on luring away customers?
    Are their customers off limits to us? Can we try to win business from their accounts? Are we forbidden to go after
    the people they sell to? Can we pitch to their existing customers?`,
  solicitEmployees: `Can we hire their employees? Is there a no-poach clause? Are we allowed to recruit their staff?
    Is there a non-solicitation of employees? Can they poach our people? May we offer a job to someone who works for
    them? Is there a no-hire provision? Are their engineers off limits to our recruiters? What if we want to take on
    one of their workers? Does anything stop us from luring away their team? How long must we wait before employing
    their personnel? Can either side headhunt the other's staff? Is there a restriction on soliciting contractors or
    employees? Can I bring my colleagues with me to a new company? Are we prevented from approaching their workforce
    about jobs? Could they steal our talent? Can their people come and work for us? Is it OK to employ a former
    employee of theirs? Are we allowed to hire people away from them? Is there any ban on recruiting each other's
    workers? Can we make an offer to one of their developers? Could we get in trouble for employing their staff? May
    they tempt our employees to leave? Could we offer one of their engineers a position? Are we free to employ people
    who work for them? Is recruiting the other side's staff forbidden? Is there a no-poach? Can we take on somebody
    from their team? Would hiring their workers break the contract?`,
  disparagement: `Is there a non-disparagement clause? Can we criticize them publicly? Are we barred from saying bad
    things about them? Can I leave a negative review? Must we avoid harming their reputation? Can they badmouth us?
    Are derogatory statements prohibited? Is there a promise not to speak ill of the other party? May we make negative
    comments about their products? What if we trash them in the press? Do we have to avoid damaging their good name?
    Are there limits on what we can say about the other side? Can we complain about them on social media? Are we
    forbidden from speaking negatively about them? Can we publicly knock their brand? Must either side refrain from
    disparaging the other? Is there a rule against hurting their image? May we criticise them in public? Are negative
    remarks about the other side banned? Do we have to avoid harming their reputation? Can we post a bad review of
    them? Are we allowed to say unkind things about their products? Must we refrain from damaging their brand's
    image?`,
  convenience: `Can we terminate for convenience? Can we cancel without a reason? Can we get out early? Is there a
    right to end the contract at any time? Can either side walk away without cause? How much notice do we need to give
    to quit? Can they drop us whenever they like? Do we need a reason to terminate? Is there a no-fault termination
    right? Can I exit just by giving notice? Is there a break clause? What if we simply change our minds and want to
    leave? Is it terminable at will? Can we end it even if nobody has breached? Can we pull out before the term is up?
    May a party terminate unilaterally on notice? Can I back out of this deal if I no longer need it? Is early
    termination allowed? Are we free to stop whenever we want? Can the contract be ended without anyone being at
    fault? Can they cancel on us for no reason? Can we leave without having to explain why? What is the notice period
    for termination without cause? Can we call it off even though they did nothing wrong? Can we end the contract just
    because we want to? Is either party able to cancel without giving a reason? Can we walk away early with notice?
    Could they terminate even if we've done nothing wrong? Is there an easy way out of this deal? Can we end this
    simply because we want to? May a party cancel on notice alone? Is there a no-fault exit? Could they drop us even
    if we've done nothing wrong? Can either side call it quits without giving grounds? May we leave before the term is
    up if we just give notice?`,
  firstRefusal: `Is there a right of first refusal? Do we get first dibs? Must they offer it to us before anyone else?
    Is there a ROFR or ROFO? Do we have a right to match a third party's offer? Is there a right of first negotiation?
    Does anyone get the first chance to buy? Do we have to come to them first before selling to others? Is there a
    right of first offer on new products? Who has pre-emption rights? Do we get the first shot at new opportunities?
    Does a party have an option to purchase before outsiders? Are we first in line if they decide to sell? Do they
    have priority to bid on future projects? Must we negotiate with them before going to another partner? Does anyone
    get a first chance to buy or license before others? Do we have to offer it to them first? Can they match an
    outside bid? Is there any first refusal right? Must we offer it to them before going to anybody else? Do they get
    to match a third party's offer? Does anyone hold a right of first refusal? Who has the first option on new
    products? Do they get first go if we decide to sell? Is there a right to negotiate ahead of other bidders?`,
  changeOfControl: `Is there a change of control clause? Can they terminate if our company is sold? Do we need consent
    for a merger? What if the other side gets bought? Does a takeover affect the contract? Must we notify them if our
    ownership changes? What happens on a sale of substantially all assets? Will the deal survive if we merge with
    another company? If a competitor buys them, can we get out? Does a new owner trigger anything? What if our
    business changes hands? Is a change in majority shareholder restricted? Can we sell the company without their
    approval? Does an acquisition give anyone a right to end the agreement? What if someone purchases a controlling
    stake in us? Would an M&A transaction need their sign-off? What happens to the contract if one party is taken
    over? If somebody buys our company, does anything change? Does it matter who owns or controls a party? What
    happens to this deal if our company gets bought? Do we need their permission to merge? Can they cancel if we have
    new owners? Does selling our business trigger anything? Is anything affected when a party is acquired by someone
    else? What if another company takes us over? Can they terminate if our shareholders change? Does a sale of our
    business affect the contract? Would a merger need their approval? Does it matter if somebody buys a majority of
    our stock? What are the consequences of one party being acquired?`,
  assignment: `Can we assign the contract? Is consent needed to transfer the agreement? Is there an anti-assignment
    clause? Can they hand the deal over to someone else? May we pass our rights to another company? Is the agreement
    assignable? Can I transfer my obligations to a third party? Do we need permission to give the contract to somebody
    else? Are there restrictions on assignment? Can another company take over our place in this contract? May we
    novate it? Can the contract be moved to an affiliate? Can they sell this contract to another firm? Must we notify
    them before assigning? Can someone else step into our shoes? Is this contract transferable? Could we end up
    dealing with a different company because they passed it on? Can rights or duties be delegated? Are we allowed to
    sign the agreement over to a buyer? Do they have to approve if we hand it off? Can we transfer this contract to
    another business? Do I need their OK to assign it? Are they allowed to pass the agreement to a third party? Can
    this deal be handed to a different company? Is there anything stopping us from giving our rights to someone else?
    Can the contract be moved to another entity? Is assignment restricted? Do we need their OK to transfer our rights?
    May we let a different company take our place in the deal? Could we hand this agreement to a buyer or affiliate?
    Are they free to transfer the contract without asking us?`,
  revenueShare: `Is there revenue sharing? Do we have to share profits? What royalties are payable? Do they get a cut
    of our sales? How is the income split? What percentage of revenue goes to them? Is there a profit share? Does one
    side pay the other a portion of what it earns? What's the royalty rate? Are payments based on net sales? Do we owe
    a commission on each sale? How are the proceeds divided between the parties? Do we get a slice of the earnings?
    Must we hand over part of the money we make? Who gets what share of the takings? Do we pay per unit sold? Does one
    party have to give the other a share of its revenue? Do we owe them a percentage of what we sell? How do we split
    the money? Are royalties due? Do they take a percentage of what we sell? Do we owe a share of income? How are the
    profits divided? Are royalties payable on sales? Does either party get a portion of the other's earnings? What
    percent of revenue goes to them?`,
  priceChanges: `Can they raise prices? Are price increases capped? Is the pricing fixed? Are there limits on changing
    the fees? How much can the rates go up each year? Is there a price freeze? Are we restricted in what we may
    charge? Can the supplier hike the price during the term? Is either party prevented from lowering prices? Are
    prices locked in? Are there price restrictions? How often can fees be adjusted? Does the rent go up? Is there an
    inflation adjustment? Can we set our own resale prices? Will it get more expensive over time? Is there any limit
    on raising or lowering prices? Can the vendor increase what it charges? Are the prices guaranteed to stay the
    same? How much may fees rise? Can they put the prices up whenever they like? Are the prices held for a period? Is
    there a ceiling on annual price rises? What limits apply to changing the fees? By how much may fees go up each
    year? Is the supplier stopped from raising its rates?`,
  minimum: `Is there a minimum purchase commitment? Do we have to buy a certain amount? What's the minimum order? Is
    there a take-or-pay obligation? Are there sales quotas? Must we spend at least some amount each year? Are we
    committed to any volume? What if we don't order enough? Is there a guaranteed minimum payment? What is the least
    we must purchase? Are there minimum royalties? Do we have to hit any targets? Is there a floor on quantities? How
    many units are we obliged to take? Are we on the hook for a set number of orders? Can we order nothing at all? Is
    there a shortfall payment? Do they promise to buy a specific quantity? How much do we have to buy? Is there a
    required level of purchases per quarter? Are we required to buy a minimum amount? Is there a smallest quantity we
    must order each year? Do we have to meet a sales target? Have we promised to spend a certain sum? Must we purchase
    anything at all? Is there a least amount we must order? Are we committed to a certain spend each year? Do we have
    to hit purchase targets? What volume are we obliged to take? Must we buy at least so many units? Is there a sales
    quota to meet?`,
  volume: `Is there a cap on usage? What happens if we exceed the volume limit? Are there overage fees? Is there a
    maximum quantity we can order? How many users are allowed? Do we pay more if we go over a threshold? Are there
    volume restrictions? Is there a limit on the number of hours or units? Do we need consent to use more than a
    certain amount? How much can we use before extra charges apply? Is there a ceiling on how many we get? What if our
    use grows beyond the allowance? Is the number of copies or seats limited? Does the fee increase above a certain
    volume? Is there a limit on how much we can use or order? Do extra fees kick in above some level of usage? What's
    the most we can order? Are quantities capped? Do we pay more if usage passes a threshold? What happens if we use
    more than our allowance? Is there an upper limit on quantities? Are the hours or units capped? Is there a point
    past which extra usage costs more? How many units can we take at most?`,
  ipOwnership: `Who owns the work product? Is IP assigned to the other party? Who owns what we create under this
    contract? Do the deliverables belong to us? Who gets the rights to inventions? Is it a work made for hire? Do we
    have to hand over our intellectual property? Will they own the code we write? Who keeps the copyright in the
    results? Does ownership of improvements pass to them? Is there an IP assignment? Who owns new IP developed during
    the project? If I invent something, is it mine? Does any intellectual property become theirs? Who holds title to
    the materials produced? Are we giving up ownership of our ideas? Whose property are the things we build for them?
    Do patents arising from the work get transferred? Who ends up owning anything that's made? Do we keep the rights
    to what we develop? Does one side's IP get transferred to the other? Who owns the intellectual property? Who gets
    to own the things created under this deal? Does our IP become their property? Will the customer own what the
    contractor develops? Who has the rights to new inventions? Do we have to sign over any patents or copyrights? Who
    ends up owning what gets developed? Is any IP transferred to the other party? Do our inventions go to them? Will
    the deliverables belong to the customer? If we create something under this contract, whose is it? Does ownership
    of the work pass to the client?`,
  jointIp: `Is any IP jointly owned? Do we share ownership of inventions? Who owns what we develop together? Is there
    co-ownership of patents? Are joint inventions covered? Will both parties own the results? Is there shared
    intellectual property? What happens to technology created jointly? Do both sides hold rights in co-developed work?
    Joint IP ownership. Is anything owned in common? Do we own anything together with them? Will any intellectual
    property be owned by both of us? Who owns jointly developed technology? Is ownership of anything shared between
    the parties? Is any IP owned by both of us? Are there co-owned patents? Who owns things we invent together? Do the
    parties share title to anything? Will we hold any inventions jointly? Is ownership of new technology shared
    between us?`,
  licence: `Is a license granted? What rights do we get to use the software? What does the licence cover? Are we
    allowed to use their technology? What is the scope of the license? Does one party license anything to the other?
    Can we use their trademarks? Do we get permission to use their IP? What are we licensed to do? Is there a grant of
    rights? May we use their content or brand? What usage rights are given? Do they get to use our patents? Who is
    licensing what to whom? Are we giving them the right to use our intellectual property? Does this contract give
    anyone a license? What are we permitted to do with their software? What rights to their intellectual property do
    we receive? Can we use their logo and technology? Is a licence given? Does either side get rights to use the
    other's technology? May we use their trademarks? What permission do we get to use their intellectual property?
    Which rights are licensed to us?`,
  licenceTransfer: `Is the license transferable? Can we sublicense? May we pass the licence on to someone else? Is the
    license personal to us? Are there limits on transferring the licensed rights? Can we let a third party use our
    license? Is it a non-transferable license? Can the licensee assign its license? Can we give our right to use the
    software to another company? Are we prevented from handing the license over? Can I resell my licence? Do the usage
    rights stay with us only? Can the license be transferred to another party? Are we allowed to sublicense our
    rights? Is the licence restricted to us alone? Can the licence be passed to someone else? Are we barred from
    transferring the licensed rights? May we sublicense? Can we hand our licence on to another firm? Is the right to
    use it non-transferable?`,
  licensorAffiliates: `Does the license include IP of the licensor's affiliates? Are their affiliates granting a
    license too? Do we get rights to technology owned by their subsidiaries? Is the licence given on behalf of the
    licensor's group? Affiliate license from the licensor. Are patents held by their sister companies licensed to us?
    Does the grant cover intellectual property belonging to related companies? Is our affiliates' IP being licensed to
    them? Do the licensor's affiliates also give rights? Does the license cover IP owned by the licensor's affiliates?
    Are the licensor's related companies also granting rights? Does the licence cover IP held by the licensor's
    affiliates? Is the licensor's subsidiaries' technology included in the license? Do their group companies also
    grant us rights? Is the license given on behalf of affiliates too? Are the licensor's related companies granting
    rights as well? Does the grant include patents owned by their affiliates?`,
  licenseeAffiliates: `Can our affiliates use the license? Does the licence extend to our subsidiaries? May group
    companies use the software? Are the licensee's affiliates covered by the grant? Can we sublicense to our sister
    companies? Affiliate license for the licensee. Can our parent company use the technology as well? Do related
    entities get the same usage rights? Is the license granted to affiliates too? Can other companies in our group
    benefit from the licensed rights? Do our subsidiaries get to use the license too? Can the licensee's affiliates
    exercise the licensed rights? Can our subsidiaries use the licence too? Does the license extend to our group? May
    sister companies use the software? Are our affiliates licensed as well? Can other companies in our group rely on
    the license?`,
  unlimitedLicence: `Is the license unlimited? Is it an enterprise-wide license? Can we use it as much as we want? Is
    there an all-you-can-eat licence? Can we have any number of users? May we make unlimited copies? Is usage
    unrestricted in quantity? Do we get unlimited use? Can we install it on as many machines as we like? Is there a
    site license with no usage cap? Do we get unlimited usage rights? Is there a license with no limit on users or
    copies? Is usage unlimited under the license? Is it an enterprise-wide licence? Can we make as many copies as we
    like? Is there a licence with no limit on users? Can any number of people use it? Does the license allow
    unrestricted quantities?`,
  perpetualLicence: `Is the license perpetual? Can the licence be revoked? Do we keep the rights forever? Is it an
    irrevocable license? Can they take the license away? Does the right to use last indefinitely? Is any licence
    permanent? Does the license never expire? Are any rights granted in perpetuity? Can we use the software for good?
    Is there a license that can't be cancelled? Do the usage rights go on without end? Does the license last forever?
    Is any license impossible to revoke? Do we get a permanent right to use it? Does the licence last for ever? Is any
    grant irrevocable? Can the license ever be withdrawn? Do we keep the licensed rights permanently? Is the license
    permanent? Could they revoke our licence later?`,
  escrow: `Is there source code escrow? Can we get the source code if they go bust? Must the code be deposited with a
    third party? When is the source released to us? Is there an escrow agent for the software? Do we get access to the
    source code if they stop supporting it? Is a copy of the code held in safekeeping? What are the escrow release
    conditions? Does the vendor have to put its software in escrow? Is the source code held in escrow? Will we be able
    to get the code if the vendor shuts down? Is the source code lodged with a third party? Is there an escrow
    arrangement for the software? Can we get the code if the vendor goes bust? When is source code released to us? Do
    they have to deposit their source code anywhere? Is the code held in escrow?`,
  afterTermination: `What happens after termination? Are there any post-termination obligations? Do they have to help
    with the transition? What must we do when the contract ends? Can we sell remaining inventory after it ends? Will
    services continue for a while after expiry? Is there exit assistance? What duties remain once the deal is over?
    What are the consequences of termination? Do they have to keep supplying us after we cancel? Is there a sell-off
    period? Must they hand over to a new provider? Do we owe anything after the agreement is finished? Is there a
    last-time buy? What do we still have to do after we part ways? Is any support provided following expiration? Does
    anyone have to keep performing after it's terminated? What do the parties have to do after the contract ends? Is
    there a transition period once it's terminated? Do any services carry on after termination? What obligations do we
    have when it's over? What do we still have to do when it's over? Can we sell remaining stock after termination? Is
    there any transition help at the end? Must they keep helping us for a while after the contract ends? What
    obligations are left after expiry?`,
  audit: `Can they audit us? Are there audit rights? May we inspect their books? Can we check their records? Do we
    have to open our accounts to them? Can they visit our facilities to verify compliance? How often can an audit take
    place? Who pays for an audit? Is there a right to examine financial records? Can we verify that they're paying us
    correctly? Can someone come and look through our files? Do we get to see their numbers? Can an accountant review
    the royalty calculations? Are on-site inspections allowed? Does either party have access to the other's books and
    records? Can we check up on whether they follow the contract? How much notice is needed for an inspection of
    records? May they send someone to go over our paperwork? Can the other side look at our books? Do we have the
    right to inspect their records? Is anyone allowed to audit? Can they come and check that we're complying? Are we
    entitled to verify their sales figures? Are they entitled to go through our accounts? Who may inspect the records?
    Can we send in an auditor? Is there a way to verify that they reported correctly? Do we have to open our books to
    them? Can they come and check our records?`,
  uncapped: `Is any liability uncapped? What is excluded from the liability cap? Are there exceptions to the
    limitation of liability? When is liability unlimited? Does the cap apply to indemnities or confidentiality
    breaches? Could we face unlimited damages? What are the carve-outs from the cap? Is there anything for which there
    is no limit on what we owe? Does the limit cover fraud or gross negligence? Which claims fall outside the
    liability limit? Is our exposure open-ended for some breaches? In what cases does the damages ceiling not apply?
    Are there losses with no cap? Can we be liable without limit? Are there situations where liability has no limit?
    What isn't covered by the cap on damages? Could we ever be liable for an unlimited amount? Is anything exempt from
    the liability limits? For what is liability unlimited? Is there anything we could be liable for without limit?
    Which claims fall outside the cap? Does the liability limit have exceptions? Are some kinds of loss not subject to
    any limit? When does the cap on damages not protect us?`,
  cap: `Is liability capped? What is the limitation of liability? What's the most we could have to pay if things go
    wrong? Is there a limit on damages? What is our maximum exposure? How much can we recover from them? Is there a
    ceiling on claims? How much could we be on the hook for? What is the liability cap? Is their responsibility for
    losses limited? What's the worst case if we get sued under this? Is there a maximum amount either side can claim?
    Are damages limited to the fees paid? How much can they sue us for? Does the contract limit what we owe for a
    breach? Is there a time limit for bringing claims? Up to what amount are they liable? Does anything restrict the
    compensation we can get if they mess up? Is there an upper bound on what one party owes the other for losses? What
    is the aggregate liability? How far does our financial responsibility go? Is there a maximum on what we could owe
    in damages? How much could we lose if we breach? Does the contract limit either side's liability? What's the most
    they'd have to pay us if something goes wrong? Are damages capped? What's the most we could be made to pay in
    damages? Is our exposure limited? How much can we recover from them at most? Is there a maximum on what either
    side can be sued for? How far does their liability go?`,
  liquidatedDamages: `Are there liquidated damages? Is there a termination fee? Is there a penalty for breach? Do we
    have to pay a fixed sum if we break the contract? Is there a fee for cancelling early? What does it cost to get
    out? Are damages agreed in advance? Is there a break-up fee? Are there penalties for late delivery? Is a set
    amount owed for a default? Will we be fined if we fail to perform? Is there an early exit charge? Are there
    predetermined damages? Do we owe a lump sum if the deal is terminated? Is there a kill fee? Does the contract name
    a specific amount payable on breach? Do they pay us a penalty if they miss a deadline? Is there a pre-agreed
    payment if someone backs out? Will it cost us anything to terminate? Is there a set penalty if someone breaches?
    Do we pay a fee if we end the contract early? Does the contract fix the damages ahead of time? Is there a
    cancellation charge? Must a party pay a specified amount for failing to perform? Is there a set sum payable for a
    breach? Are any damages agreed up front? Do we owe a fee for cancelling? Is there a pre-agreed charge if we break
    the deal? Does ending early trigger a payment?`,
  warrantyPeriod: `How long is the warranty? What is the warranty period? When does the guarantee expire? For how long
    are defects covered? How long do we have to report faulty goods? What is the duration of the warranty? For how
    many months do they stand behind the product? Until when will they fix bugs for free? Is there a time limit on
    warranty claims? How long is the product guaranteed to work? Does the warranty last a year? If it breaks, how long
    are we covered? How long do they promise the work will be free of errors? How long does the warranty last? For
    what period are the products guaranteed? How much time do we have to claim for defects? When does warranty
    coverage end? For how long are the products guaranteed? How much time do we have to report defects? When does the
    warranty run out? What's the length of the warranty? How many months is the guarantee good for? Until when will
    they fix faulty goods?`,
  insurance: `Do we need insurance? What insurance is required? How much coverage must we carry? Must they be insured?
    Do we have to name them as an additional insured? Is there an obligation to maintain liability insurance? What
    policies does the supplier have to hold? Do we need to provide a certificate of insurance? What are the minimum
    insurance limits? Is professional indemnity insurance needed? Who has to insure? Are we required to buy a policy?
    What kind of cover must be kept in place? Is workers' compensation coverage required? Do they have to carry
    product liability cover? Does either side have to carry insurance? What coverage are we required to have? Do we
    need to be insured? Must the vendor keep a liability policy? Are there insurance requirements? What policies must
    we have in place? Is liability cover required? Do they need to be insured? What are the insurance obligations?
    Does anyone have to take out cover? How much insurance do we need to hold?`,
  notToSue: `Is there a covenant not to sue? Are we barred from challenging their IP? Can we contest the validity of
    their patents? Have we given up the right to bring claims? Is there a no-challenge clause? Can we dispute their
    ownership of the trademarks? Does anyone promise not to sue? Are we prevented from taking legal action against
    them? May we attack their rights in the marks? Did we agree not to take them to court? Can we oppose their
    trademark registrations? Is either side prohibited from bringing a lawsuit? Do we waive our right to sue? Can we
    question whether they really own the IP? Has anyone agreed not to sue the other? Are we prohibited from contesting
    their trademarks? Can we challenge their ownership of the IP? Is there a promise not to bring claims? Have we
    promised not to attack their patents? May we dispute that they own the trademarks? Are we barred from bringing
    claims against them? Do we give up the right to challenge their IP? Is there a promise not to take them to
    court?`,
  beneficiaries: `Are there third party beneficiaries? Can anyone else enforce this contract? Does someone who didn't
    sign have rights under it? Can a non-party sue on the agreement? Who else benefits from the contract? Do outsiders
    get any rights? Are third party rights excluded? Can our affiliates enforce it though they are not parties? Does
    it give rights to anybody other than the two sides? Is anyone besides the parties entitled to rely on it? Is there
    an intended beneficiary? Can people outside the deal make claims under it? Can someone who isn't a party enforce
    this? Does anyone other than the signers benefit from this contract? Are there any third-party beneficiaries
    named? Do any outside parties have rights here? Can someone who didn't sign rely on this contract? Are there
    intended beneficiaries besides the parties? Does it give rights to outsiders? Who other than us can enforce it?
    Can a non-party sue under this agreement? Does anybody else benefit from the contract legally?`,
  confidentiality: `Is there a confidentiality clause? Do we have to keep things secret? What are our confidentiality
    obligations? How must we protect their information? Can we disclose what we learn? Must they keep our information
    private? Is there an NDA in here? How long does confidentiality last? What standard of care applies to
    confidential information? Are trade secrets protected? Do we need to keep quiet about their business? For how long
    must we keep it secret?`,
  indemnity: `Who indemnifies whom? Is there an indemnity? Do they cover us if we get sued? Must we defend them
    against third party claims? What are the indemnification obligations? Who pays if a third party brings a claim? Do
    we have to hold them harmless? Are we protected if their product infringes a patent? Will they reimburse our
    losses from lawsuits? What is the procedure for indemnity claims? Who is responsible if someone sues over the
    work? Who controls the defense of a claim?`,
  termination: `How can the contract be terminated? What are the termination rights? How do we end this agreement? On
    what grounds can it be ended? Who can terminate? How do I cancel? When can they terminate? What are the ways out
    of this contract? Show me the termination clause. Can we terminate? What is the notice period for termination? How
    much notice must I give to end the lease? Can the landlord end the tenancy? Can I be fired?`,
  payment: `When do we have to pay? What are the payment terms? How many days do we have to pay an invoice? When is
    payment due? How soon must invoices be settled? How often are we billed? Is it net 30? When do we get paid? How is
    payment made? Do we pay in advance or in arrears? When is the rent due? What is the deadline for paying? When will
    they invoice us? How long do we have to pay? What's the billing schedule?`,
  intellectualProperty: `What does it say about intellectual property? Do we keep our existing IP? Who owns the
    background technology? Does each party retain its own IP? Who owns the software? Who owns the trademarks? What are
    the IP provisions? Are any rights reserved? Who owns the platform? Do they keep their pre-existing materials?`,
  warranties: `What warranties are given? What do they promise about the product? Is there a warranty? What
    representations do we make? Do they guarantee the quality of the work? Is it provided as is? Are any warranties
    disclaimed? What does the seller warrant? What assurances do we get? What is the remedy for breach of warranty?
    What happens if the goods are defective?`,
  dataProtection: `How is personal data handled? Is there a data protection clause? Does GDPR apply? What are the
    privacy obligations? Can they process our customers' personal information? Who is the controller and who is the
    processor? What must they do to protect personal data? Is there a DPA? What does it say about privacy? Do they
    have to follow data privacy laws?`,
  disputes: `How are disputes resolved? Is there an arbitration clause? Which courts have jurisdiction? Where would we
    have to sue? What happens if we disagree? Do we have to mediate first? What is the venue for lawsuits? Can we go
    to court? Where will a case be heard? Is there an escalation procedure for disagreements? Who decides if we fall
    out? Where is the seat of arbitration? What forum handles claims? Do we have to arbitrate?`,
  forceMajeure: `Is there a force majeure clause? What if a natural disaster stops us performing? Are we excused for
    events beyond our control? What happens in a pandemic? Are acts of God covered? What if a war or strike delays
    delivery? Are we liable for delays we can't help? What if something unforeseeable makes it impossible to perform?
    Does a flood or fire let them off? Can we terminate if force majeure goes on?`,
  notices: `How do we give notice? Where should notices be sent? Can notice be given by email? What is the address for
    notices? When is a notice deemed received? Do notices have to be in writing? Who do we send formal letters to? How
    must we contact them officially? How are legal notices served? What are the notice requirements?`,
  entireAgreement: `Is this the entire agreement? Does it supersede earlier agreements? Do prior promises still count?
    Is there an integration clause? Can we rely on what was said in negotiations? Does this replace our previous
    contract? Are side deals binding? Is there a merger clause? Is everything we agreed in this document?`,
  severability: `What if a clause is invalid? Is there a severability clause? If part is unenforceable, does the rest
    stand? What happens if a court strikes down a provision? Does one illegal term void the whole contract? Can a bad
    provision be severed? What if some of it turns out to be unlawful?`,
  waiver: `Is there a no-waiver clause? If we don't enforce a right, do we lose it? Does a delay in enforcing count as
    a waiver? How can a right be waived? Must waivers be in writing? If we let a breach slide, can we still act later?
    Does overlooking a default give up our rights?`,
  amendment: `How can the contract be changed? Do amendments have to be in writing? Can they modify the terms
    unilaterally? How do we amend it? Can we vary the agreement orally? Who must sign a modification? Can they update
    the terms without telling us? What's needed to alter this agreement? Can the terms be revised later?`,
  price: `How much does it cost? What is the price? What are the fees? How much do we have to pay? How much is the
    rent? What's the contract value? What will we be charged? What is the purchase price? How much do they get paid?
    What is the monthly fee? What's the total amount payable? What is the consideration? What are the rates? How much
    is the subscription?`,
  latePayment: `What happens if we pay late? Is there interest on overdue amounts? What is the late fee? What's the
    interest rate on unpaid invoices? Is there a penalty for late payment? What if we miss a payment? Do they charge
    extra if we're behind on bills? What if the rent is late? What if an invoice isn't paid on time? Does default
    interest accrue?`,
  forCause: `Can we terminate for breach? What happens if they break the contract? Is there a cure period? How long do
    we have to fix a breach? What counts as a default? Can they cancel if we fail to perform? Is there termination for
    cause? Can we end it if they don't deliver what they promised? What if a party materially breaches? Do we get a
    chance to put things right before they terminate? What are the events of default?`,
  insolvency: `What happens if they go bankrupt? Can we terminate on insolvency? What if the supplier goes bust? Does
    liquidation end the contract? What if a party goes out of business? Is bankruptcy a default? What if a receiver is
    appointed? What if they can't pay their debts?`,
  survival: `Which clauses survive termination? Is there a survival clause? Do any obligations survive? What
    provisions still apply after it ends? Does confidentiality continue after the agreement ends? Which terms outlast
    the contract? Are we still bound by anything after expiry? Do the duties stay in force after termination?`,
  taxes: `Who pays the taxes? Do prices include VAT? Is sales tax extra? Who is responsible for withholding tax? Are
    fees exclusive of tax? What does it say about taxes? Who bears duties and levies? Is there a tax gross-up?`,
  expenses: `Are expenses reimbursed? Who pays for travel? Does each party bear its own costs? Can we bill
    out-of-pocket expenses? Who covers the costs of the deal? Do expenses need approval? Can I claim my hotel and
    flights? Is there a limit on expenses?`,
  legalCosts: `Who pays the legal fees in a dispute? Can the winner recover attorneys' fees? Does the loser pay the
    costs of a lawsuit? Is there a prevailing party clause? Do we get our lawyers' bills back if we win? Is there fee
    shifting? Who bears litigation costs?`,
  injunction: `Can they get an injunction? Is equitable relief available? Is specific performance available? Can a
    court order us to stop? Can we seek a restraining order? Are there remedies besides damages? Does it say a breach
    causes irreparable harm?`,
  subcontracting: `Can they subcontract? May we use subcontractors? Can the work be outsourced? Is consent needed to
    subcontract? Who is responsible for subcontractors? Can they farm out the services? Can someone else do the work
    for them?`,
  publicity: `Can we issue a press release? Can they use our name in marketing? Is there a publicity clause? May we
    announce the deal? Can they list us as a customer? Can they put our logo on their website? Do public statements
    need approval? Can we talk to the media about the partnership?`,
  relationship: `Are we independent contractors? Does this create a partnership? What is the relationship between the
    parties? Am I an employee or a contractor? Can they act as our agent? Is this a joint venture? Can one party bind
    the other?`,
  precedence: `Which document prevails in a conflict? What is the order of precedence? What if the schedule
    contradicts the main terms? Does the order form override the agreement? Which wins if the documents are
    inconsistent? Does the SOW take priority over the master agreement?`,
  counterparts: `Can it be signed electronically? Can we sign in counterparts? Is DocuSign OK? Is a scanned signature
    valid? Can we each sign separate copies? Are e-signatures accepted?`,
  compliance: `Do they have to comply with the law? Is there a compliance with laws clause? Who is responsible for
    regulatory compliance? Must we follow applicable regulations? Which laws must the supplier obey? Must the services
    be lawful?`,
  indirectLoss: `Are consequential damages excluded? Can we recover lost profits? Are indirect losses covered? Is
    there a waiver of punitive damages? What types of loss are excluded? Can we claim for knock-on losses? Are they
    liable for loss of business?`,
  marking: `Does information have to be marked confidential? Must we label what is secret? Is unmarked information
    protected? Does the discloser need to identify confidential information expressly? Do documents need a
    confidentiality stamp? Must it be designated as confidential to count?`,
  oralInformation: `Is oral information covered? Do verbal disclosures count as confidential? Is what we say in
    meetings protected? Does it cover things told over the phone? Can confidential information be conveyed verbally?
    Are spoken conversations confidential too?`,
  permittedUse: `What can we use the information for? Is use of confidential information limited to a purpose? Can we
    use their information for other things? Are there restrictions on using what they disclose? May the recipient use
    the secrets for its own business? For what purpose may confidential material be used?`,
  tellingStaff: `Can we share the information with our employees? May staff see confidential information? Who in our
    company can be told? Is access limited to those who need to know? Can I tell my team what they disclosed? May the
    recipient disclose to its officers and directors?`,
  tellingOutsiders: `Can we share confidential information with our advisers? May we tell our lawyers or accountants?
    Can the information be disclosed to third parties? Can consultants see it? Who can we share the information with?
    May we pass their secrets to affiliates or contractors? Can I show it to investors?`,
  compelledDisclosure: `What if a court orders us to disclose? Must we notify them of a subpoena? Can we disclose if
    required by law? What if a regulator asks for the information? Do we have to tell them before a legally compelled
    disclosure? What if we are forced to reveal their secrets?`,
  secretAgreement: `Is the existence of the agreement confidential? Can we tell people that we are in talks? Are the
    terms of this contract secret? May we disclose that we signed this? Can we reveal that negotiations are taking
    place? Is the fact of the deal itself confidential?`,
  reverseEngineering: `Can we reverse engineer it? Is decompiling prohibited? May we take the samples apart to see how
    they work? Is there a ban on reverse engineering? Can we disassemble the software?`,
  independentDevelopment: `Can we develop similar information independently? Is independently developed information
    excluded? What if we come up with the same idea on our own? Are we free to build something similar without using
    their secrets? Is independent development allowed?`,
  otherSources: `What if we get the same information from a third party? Is information received from another source
    excluded? Can we acquire similar information from someone else? What if somebody else lawfully tells us the same
    thing? Is information obtained elsewhere still confidential?`,
  notConfidential: `What is not confidential? What are the exceptions to confidentiality? Is public information
    excluded? What if we already knew the information? What is carved out of confidential information? When does
    information stop being secret? Which information is not covered?`,
  noLicence: `Does disclosure give us any rights in the information? Who owns the confidential information? Does the
    recipient get a licence to the secrets? Does the information remain the discloser's property? Does sharing
    information grant any right to it?`,
  returning: `Do we have to return confidential information? Must we destroy their documents at the end? When do we
    give back their materials? Do we need to delete the information on request? Must we certify destruction? What
    happens to confidential information when the agreement ends?`,
  copying: `Can we make copies of the information? Is copying confidential material allowed? May we reproduce their
    documents? Can I photocopy what they give us? Are duplicates permitted?`,
  retaining: `Can we keep a copy after returning the information? May we retain an archival copy? Do backups have to
    be deleted too? Can anything be kept after destruction? Can we hold on to some confidential information for legal
    reasons?`,
  other: `Can I keep a pet? Is smoking allowed? Where can I park? Who pays for electricity? Who is responsible for
    repairs? Can I paint the walls? How much is the security deposit? When do I get my deposit back? Can the landlord
    enter the flat? Can I sublet? What can the premises be used for? How many vacation days do I get? Can I work from
    home? Is there a bonus? What is my job title? Who do I report to? Is there a probation period? What is the dress
    code? What if I am sick? Is there parental leave? What are the working hours? Do I get severance? What is my
    salary? When do my shares vest? What is the valuation cap? What is the discount rate? How many board seats do
    investors get? Are dividends paid? What is the liquidation preference? When is the closing? What are the
    conditions to closing? How does the note convert? What are the voting rights? Is there a drag-along? What is the
    quorum for meetings? What uptime is guaranteed? Are there service credits? What support is included? How fast must
    they respond to tickets? Can they suspend our account? Can they train AI on our data? Where is the data stored?
    How quickly must they report a security incident? Is data encrypted? Are backups made? Who pays for shipping? When
    does risk pass? Where are the goods delivered? What is the lead time? How do we place an order? Can we reject the
    goods? How does acceptance testing work? Who handles a product recall? What are the packaging requirements? Do we
    have to give forecasts? What is the territory? What services are provided? What are the deliverables? What are the
    milestones? Who is the project manager? Can they replace key personnel? Is training provided? What reports must we
    send? How long must records be kept? What currency is used? Can we set off amounts? Can we get a refund? Can we
    dispute an invoice? Is there a jury waiver? Is there a class action waiver? Are there export controls? Is there an
    anti-bribery clause? What does it say about modern slavery? Are there environmental obligations? Is time of the
    essence? What language is the contract in? Is there a guarantor? Is there a further assurances clause? Who gets
    regulatory approvals? Who prosecutes the patents? Who does the marketing? Is there a steering committee? What is
    the purpose? What are the customer's responsibilities? What does the supplier have to do? Are background checks
    required? Is open source software allowed? Can we give feedback? Is there a free trial? What is the weather like?
    Is there a limit on guests? Is there a cap on travel time? How long is the lunch break? When does the meeting
    start? Who owns the equipment? What is the minimum age? How long does installation take? When does the delivery
    window end? Is there a penalty for losing a key? What happens if the building burns down? What happens if I die?
    What does Affiliate mean? What is the definition of Business Day? How is Net Revenue defined? What does the term
    Products mean? What is a Material Adverse Effect? What does clause 7 say? Show me Schedule 2. Is there a lien on
    the assets? What's the interest rate on the loan? Can we prepay? Is there a standstill? Are there any brokers? Is
    there any pending litigation? How will the proceeds be used? Who chooses the colours? Do we need a permit? Can we
    change the specifications? Is a performance bond needed? Are gifts allowed? How do I make a complaint? What
    efforts must they use? Is there a disaster recovery plan? Who keeps the keys? Can we put up signs? Does it mention
    cryptocurrency? What is the company's address? How many shares are being sold? Can the board change its
    recommendation? Are updates included? Who provides the tools? What happens to our data? Can I transfer my shares?
    Is there a lock-up? Are there health and safety rules? What happens to the staff who transfer? Is there a
    cooling-off period?`,
};
