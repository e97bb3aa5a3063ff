--
-- PostgreSQL database dump
--

\restrict ncmwNmoSaexjeVvs4nqEBqI3GuJSIL20Pq8QfbK3J6L7te220ImfZmQ4RPQ5dSP

-- Dumped from database version 16.15
-- Dumped by pg_dump version 16.15

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: drafts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.drafts (
    realm text NOT NULL,
    person text NOT NULL,
    slot text NOT NULL,
    community text NOT NULL,
    fields text NOT NULL,
    saved_at double precision NOT NULL
);


--
-- Name: inbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.inbox (
    event text NOT NULL,
    seen_at double precision NOT NULL
);


--
-- Name: installations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installations (
    realm text NOT NULL,
    community text NOT NULL,
    secret text NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    id bigint NOT NULL,
    platform text NOT NULL,
    realm text NOT NULL,
    community text NOT NULL,
    conversation text NOT NULL,
    recipient text,
    card_of bigint,
    delivery text NOT NULL,
    queued_at double precision NOT NULL,
    due_at double precision NOT NULL,
    attempts integer DEFAULT 0 NOT NULL
);


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: outbox_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.outbox_id_seq OWNED BY public.outbox.id;


--
-- Name: participants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.participants (
    realm text NOT NULL,
    person text NOT NULL,
    round_id bigint NOT NULL
);


--
-- Name: people; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.people (
    realm text NOT NULL,
    person text NOT NULL,
    declines boolean NOT NULL,
    day integer NOT NULL,
    rounds_started integer NOT NULL,
    people_messaged integer NOT NULL
);


--
-- Name: rounds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rounds (
    id bigint NOT NULL,
    platform text NOT NULL,
    realm text NOT NULL,
    community text NOT NULL,
    channel text NOT NULL,
    live boolean NOT NULL,
    state text NOT NULL,
    wake_at double precision,
    leased_until double precision DEFAULT '0'::double precision NOT NULL,
    card_id text
);


--
-- Name: rounds_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.rounds_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: rounds_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.rounds_id_seq OWNED BY public.rounds.id;


--
-- Name: outbox id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox ALTER COLUMN id SET DEFAULT nextval('public.outbox_id_seq'::regclass);


--
-- Name: rounds id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rounds ALTER COLUMN id SET DEFAULT nextval('public.rounds_id_seq'::regclass);


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0001
\.


--
-- Data for Name: drafts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.drafts (realm, person, slot, community, fields, saved_at) FROM stdin;
terminal	twiceben	held 5ead146d	terminal	{"action": "answer", "argument": "1110, 1050, 840", "typed_at": "0"}	1797912093.5232248
terminal	twiceben	held	terminal	{"ticket": "5ead146d"}	1797912093.5232248
terminal	draftana	rent 0 0	terminal	{"money": "lots", "rooms": "Attic, Cellar"}	1797912093.549195
T7000000128	U7000000201	held de32d7c7	T7000000128	{"action": "answer", "argument": "1110, 1050, 840", "typed_at": "1797912095.946347"}	1797912095.948737
T7000000128	U7000000201	held	T7000000128	{"ticket": "de32d7c7"}	1797912095.948737
T7000000128	U7000000211	rent 0 0	T7000000128	{"money": "lots", "rooms": "Attic, Cellar"}	1797912095.9841945
discord	1584782944088621060	held 15e0ed38	1584782944256393217	{"action": "answer", "argument": "1110, 1050, 840", "typed_at": "1797912097.835"}	1797912097.8370821
discord	1584782944088621060	held	1584782944256393217	{"ticket": "15e0ed38"}	1797912097.8370821
discord	1584782944700989440	rent 0 0	1579347102566187008	{"money": "lots", "rooms": "Attic, Cellar"}	1797912097.8661926
\.


--
-- Data for Name: inbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.inbox (event, seen_at) FROM stdin;
terminal b25daa0a1f1b69d43ee850bc	1797912092.6727862
terminal 2bc27e79a6bba6cfb693d79a	1797912092.695628
terminal 85a8a951c7df839bff1ace56	1797912092.7223597
terminal cef5d3220b098dcb2b561421	1797912092.7395153
terminal 78ee5994a67904b212b5068b	1797912092.764732
terminal e6043075f45341d590552425	1797912092.823373
terminal af0d7fd0774f062a1f78bde7	1797912092.849712
terminal b50b8b6209fa6115e53fad22	1797912092.8805401
terminal 790916ccd00a8da6dd48b73d	1797912092.906985
terminal 42f8750b90d6af80ee750ec5	1797912092.9312358
terminal 6a0dd69c2a4dda2685db32d9	1797912092.955898
terminal f187e607d4bb33516d6658e5	1797912093.0145535
terminal df85769f9d3d1174d49ea08c	1797912093.0395713
terminal 9e2a608b827b1269787e524e	1797912093.0675802
terminal bba0425e223019d5b0c0754a	1797912093.0901566
terminal 92cfca6ede8a4731d33377e6	1797912093.116934
terminal 3113f2c9357766bda2e00235	1797912093.1358716
terminal 5bec2a31bf4b8af570234f5a	1797912093.2932272
terminal cbfffcd67746c194462ed83f	1797912093.3280766
terminal d07ec696d9c3555c5e8fc921	1797912093.3667479
terminal 6f55d7ce975b50e711e581d0	1797912093.3836234
terminal 35508355b428d1566f8b5587	1797912093.4223533
terminal 3e02f5b8082ed1c0af14da3b	1797912093.475435
terminal 7c36ef09e5793e1caf8a596a	1797912093.5232248
terminal cb8ce204f0ef90ebae6bab1d	1797912093.549195
terminal e9aceea189c3cb0a85a82581	1797912093.5638363
terminal 484f8271f7acf4e388cfaad7	1797912093.5810535
terminal 1621771ae21757780386162e	1797912093.6213076
terminal 4be439ca17a01799ff133b15	1797912093.63829
terminal 46bf24e921d354d09206d169	1797912093.6592333
terminal ddf41cdd24809d1f2e748ea0	1797912093.6761916
terminal cd4e1bda7b99386f0f63be05	1797912093.6987848
terminal 39bb74fb9a440c4b7935bb35	1797912093.7414036
terminal 80407c42deaa3cdae75e941c	1797912093.7591424
terminal 411a2a1c72f827b2ce91a80f	1797912093.7812796
terminal fa28085d58f36de77e08989f	1797912093.7979038
terminal d7b66b6df6f8570358eac8ec	1797912093.818088
terminal 0ba4bb2be8591bee97e7e1c1	1797912093.836032
slack T7000000128 trigger.7000000148	1797912094.0995347
slack T7000000128 trigger.7000000149	1797912094.1546104
slack T7000000128 Ev7000000152	1797912094.2020545
slack T7000000128 Ev7000000153	1797912094.2299232
slack T7000000128 trigger.7000000159	1797912094.2662172
slack T7000000128 Ev7000000163	1797912094.3372192
slack T7000000128 Ev7000000164	1797912094.375057
slack T7000000128 Ev7000000165	1797912094.4312203
slack T7000000128 Ev7000000166	1797912094.4609609
slack T7000000128 Ev7000000167	1797912094.4905603
slack T7000000128 trigger.7000000173	1797912094.529784
slack T7000000128 Ev7000000177	1797912094.594288
slack T7000000128 Ev7000000178	1797912094.626402
slack T7000000128 Ev7000000179	1797912094.718807
slack T7000000128 Ev7000000180	1797912094.8151789
slack T7000000128 Ev7000000181	1797912094.9255183
slack T7000000128 Ev7000000182	1797912095.0238085
slack T7000000128 Ev7000000187	1797912095.4653046
slack T7000000128 trigger.7000000193	1797912095.6012487
slack T7000000128 Ev7000000197	1797912095.758187
slack T7000000128 Ev7000000198	1797912095.7875292
slack T7000000128 trigger.7000000204	1797912095.8299701
slack T7000000128 trigger.7000000209	1797912095.8863866
slack T7000000128 Ev7000000210	1797912095.948737
slack T7000000128 trigger.7000000214	1797912095.9841945
slack T7000000128 Ev7000000217	1797912096.011477
slack T7000000128 trigger.7000000223	1797912096.045332
slack T7000000128 Ev7000000227	1797912096.1028702
slack T7000000128 Ev7000000228	1797912096.1336346
slack T7000000128 Ev7000000229	1797912096.167235
slack T7000000128 Ev7000000230	1797912096.198426
slack T7000000128 trigger.7000000236	1797912096.2457693
slack T7000000128 Ev7000000240	1797912096.3337915
slack T7000000128 Ev7000000241	1797912096.3636332
slack T7000000128 Ev7000000242	1797912096.3970888
slack T7000000128 Ev7000000243	1797912096.4284835
slack T7000000128 Ev7000000244	1797912096.4619305
slack T7000000128 Ev7000000245	1797912096.4928854
discord 1584782939948843009	1797912096.7416875
discord 1584782940355690496	1797912096.8272474
discord 1584782940519268352	1797912096.8650646
discord 1584782940628320256	1797912096.89082
discord 1584782940749955072	1797912096.9230711
discord 1584782941010001920	1797912096.9821227
discord 1584782941123248128	1797912097.0088377
discord 1584782941240688640	1797912097.036421
discord 1584782941349740544	1797912097.062885
discord 1584782941454598144	1797912097.087971
discord 1584782941567844352	1797912097.1189206
discord 1584782941798531072	1797912097.1697636
discord 1584782941999857664	1797912097.2212298
discord 1584782942196989952	1797912097.2650316
discord 1584782942314430464	1797912097.2929926
discord 1584782942436065280	1797912097.3213696
discord 1584782942549311488	1797912097.3489356
discord 1584782943220400128	1797912097.5091941
discord 1584782943434309632	1797912097.5687876
discord 1584782943912460288	1797912097.6746187
discord 1584782944046678016	1797912097.7059224
discord 1584782944394805248	1797912097.7915251
discord 1584782944700989441	1797912097.8661926
discord 1584782944814235650	1797912097.8916154
discord 1584782945036533760	1797912097.9555297
discord 1584782945997029376	1797912098.1703184
discord 1584782946072526848	1797912098.1884472
discord 1584782946152218624	1797912098.2071972
discord 1584782946231910400	1797912098.2262638
discord 1584782946311602176	1797912098.2455027
discord 1584782946403876864	1797912098.267241
terminal 643f8df532e18da54e0439ee	1797912098.3988376
terminal 9874e769114d69e4cdc7ae58	1797912098.4166367
terminal a3aeecf032b0fd2466bd0b85	1797912098.435631
slack T7000000128 Ev7000000250	1797912098.454394
slack T7000000128 Ev7000000252	1797912098.4752233
slack T7000000128 Ev7000000254	1797912098.498706
discord 1584782947460841472	1797912098.5195372
discord 1584782947544727552	1797912098.5388734
discord 1584782947632807936	1797912098.5599086
discord 1584782944189284352	1797912097.7429624
discord 1584782944596131840	1797912097.8370821
discord 1584782945372078080	1797912098.0223095
discord 1584782945565016064	1797912098.0679066
discord 1584782945682456576	1797912098.0958037
discord 1584782945774731264	1797912098.1170645
discord 1584782945854423040	1797912098.1385484
terminal 60be3c8000b93d0ce80e49d5	1797912098.4090822
terminal 5fb6f87c96162d856911197e	1797912098.4274337
terminal cc340a0aea91351d5b794e03	1797912098.443733
slack T7000000128 Ev7000000251	1797912098.4658153
slack T7000000128 Ev7000000253	1797912098.4879036
slack T7000000128 Ev7000000255	1797912098.509456
discord 1584782947506978816	1797912098.5301785
discord 1584782947595059200	1797912098.5506177
discord 1584782947670556672	1797912098.569438
\.


--
-- Data for Name: installations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installations (realm, community, secret) FROM stdin;
T7000000128	T7000000128	gAAAAABrFi-c0IvL_s8WDU4xxeEwvP4LjRFSaB-qiBc-aCmLExXXxIWyUoVPsWA4ZuX3yUH8u19TtK9QXIrBrbswmpfPOeWI8yosiT1lI_BAJLg7u8_cvuQ=
discord	1579347102566187008	
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (id, platform, realm, community, conversation, recipient, card_of, delivery, queued_at, due_at, attempts) FROM stdin;
356	discord	discord	1584782941639147521	discord dm 1584782941492346883	1584782941492346883	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782941639147521","channel":"1584782941639147521"},"message":{"text":"Your own values, which only you can export:","buttons":[],"chart":null,"sheet":{"name":"my-values-22.csv","text":"\\"person\\",\\"Loft\\",\\"Garden\\",\\"Box\\",\\"budget\\"\\n\\"doneben\\",\\"1110.00\\",\\"1050.00\\",\\"840.00\\",\\"\\"\\n"},"pings":[]},"recipient":{"id":"1584782941492346883","name":"1584782941492346883"},"handle":null,"round_id":null,"nonce":"14a4ef22b34e7fbbb6b24eae"}	1797912098.5506177	0	0
359	discord	discord	1584782941639147521	discord dm 1584782941492346883	1584782941492346883	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782941639147521","channel":"1584782941639147521"},"message":{"text":"You have accepted the split of #22.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"1584782941492346883","name":"1584782941492346883"},"handle":null,"round_id":null,"nonce":"4940b4d268bdef0f740178d1"}	1797912098.569438	0	0
360	discord	discord	1579347102566187008	discord 1584782941492346881	\N	22	{"kind":"card","place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782941492346881"},"message":{"text":"\\u0002bold\\u001f\\u001fRent split #22: $3,000.00 a month\\u0003\\nRooms: Loft, Garden and Box\\nMethod: Highest low price (maximal-share)\\nThe split is ready.\\nAccepted by \\u0002mention\\u001f1584782941492346882\\u001fdoneana\\u0003 and \\u0002mention\\u001f1584782941492346883\\u001fdoneben\\u0003","buttons":[{"label":"Accept","pointer":{"action":"accept","round_id":22,"version":1,"owner":"","argument":"1"},"typed":"/split accept","primary":true},{"label":"My breakdown","pointer":{"action":"breakdown","round_id":22,"version":0,"owner":"","argument":""},"typed":"/split breakdown","primary":false},{"label":"Show result","pointer":{"action":"result","round_id":22,"version":0,"owner":"","argument":""},"typed":"/split result","primary":false},{"label":"Try another method","pointer":{"action":"rerun","round_id":22,"version":1,"owner":"","argument":""},"typed":"/split rerun","primary":false}],"chart":null,"sheet":null,"pings":[]},"recipient":null,"handle":{"token":"thinking:simcord_interaction_1584782941567844352","expires_at":1797912937.115939,"on_card":false},"round_id":22,"nonce":"0d7f6f0db16eb90fb36925f0"}	1797912098.569438	0	0
334	terminal	terminal	terminal	terminal dm closingcy	closingcy	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"Your values for #10:\\n• Loft: $1,000.00\\n• Garden: $1,000.00\\n• Box: $1,000.00\\nIf that is right, \\u0002code\\u001f\\u001fconfirm\\u0003. To change one, send its name and the new amount.","buttons":[{"label":"Confirm","pointer":{"action":"confirm","round_id":10,"version":1,"owner":"closingcy","argument":"1"},"typed":"confirm","primary":true},{"label":"Change my values","pointer":{"action":"values","round_id":10,"version":0,"owner":"","argument":""},"typed":"/split values","primary":false}],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"closingcy","name":"closingcy"},"handle":null,"round_id":null,"nonce":"1e5ad1f8f06918f6921d893b"}	1797912098.3988376	0	0
336	terminal	terminal	terminal	terminal group	rerunana	\N	{"kind":"reply","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"I'm rerunning #11 with Best for the worst-off (maximin).","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"rerunana","name":"rerunana"},"handle":null,"round_id":null,"nonce":"c626a29ff452f446faaf17bc"}	1797912098.4166367	0	0
339	terminal	terminal	terminal	terminal dm doneben	doneben	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"\\u0002bold\\u001f\\u001fYour breakdown (#6)\\u0003\\nYou get Garden and pay $980.00. You valued that at $1,050.00.\\n• You rate Loft $60.00 above your room, but it costs $60.00 more, so it is a tie.\\n• You rate Box $210.00 below your room, and it costs the same, so you are $210.00 better off where you are.\\nYour smallest margin is $0.00: the closest swap is a tie, and none would leave you better off.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"doneben","name":"doneben"},"handle":null,"round_id":null,"nonce":"dbcf0b229d44778d1e3eeabb"}	1797912098.435631	0	0
340	terminal	terminal	terminal	terminal dm doneben	doneben	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"","buttons":[],"chart":{"title":"How much better off you are than in each other room","alt":"How much better off you are than in each other room. Loft: a tie and Box: $210.00.","bars":[{"label":"Loft","amount":0,"caption":"a tie"},{"label":"Box","amount":21000,"caption":"$210.00"}],"reference":null},"sheet":null,"pings":[]},"recipient":{"id":"doneben","name":"doneben"},"handle":null,"round_id":null,"nonce":"fe182f37b809458d7f5ef8e3"}	1797912098.435631	0	0
343	slack	T7000000128	T7000000128	T7000000128 dm U7000000221	U7000000221	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000226"},"message":{"text":"Your values for #18:\\n• Loft: $1,000.00\\n• Garden: $1,000.00\\n• Box: $1,000.00\\nIf that is right, \\u0002code\\u001f\\u001fconfirm\\u0003. To change one, send its name and the new amount.","buttons":[{"label":"Confirm","pointer":{"action":"confirm","round_id":18,"version":1,"owner":"U7000000221","argument":"1"},"typed":"confirm","primary":true},{"label":"Change my values","pointer":{"action":"values","round_id":18,"version":0,"owner":"","argument":""},"typed":"/split values","primary":false}],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"U7000000221","name":"U7000000221"},"handle":null,"round_id":null,"nonce":"c7a05f6308b22e4606efb263"}	1797912098.454394	0	0
345	slack	T7000000128	T7000000128	T7000000128 dm U7000000231	U7000000231	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000237"},"message":{"text":"I'm rerunning #19 with Best for the worst-off (maximin).","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"U7000000231","name":"rerunana"},"handle":null,"round_id":null,"nonce":"25b75a6cf75091459ac3f334"}	1797912098.4752233	0	0
348	slack	T7000000128	T7000000128	T7000000128 dm U7000000170	U7000000170	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000175"},"message":{"text":"\\u0002bold\\u001f\\u001fYour breakdown (#14)\\u0003\\nYou get Garden and pay $980.00. You valued that at $1,050.00.\\n• You rate Loft $60.00 above your room, but it costs $60.00 more, so it is a tie.\\n• You rate Box $210.00 below your room, and it costs the same, so you are $210.00 better off where you are.\\nYour smallest margin is $0.00: the closest swap is a tie, and none would leave you better off.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"U7000000170","name":"U7000000170"},"handle":null,"round_id":null,"nonce":"d6649ebae1cd04a837d24e31"}	1797912098.498706	0	0
357	discord	discord	1584782941639147521	discord dm 1584782941492346883	1584782941492346883	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782941639147521","channel":"1584782941639147521"},"message":{"text":"\\u0002bold\\u001f\\u001fYour breakdown (#22)\\u0003\\nYou get Garden and pay $980.00. You valued that at $1,050.00.\\n• You rate Loft $60.00 above your room, but it costs $60.00 more, so it is a tie.\\n• You rate Box $210.00 below your room, and it costs the same, so you are $210.00 better off where you are.\\nYour smallest margin is $0.00: the closest swap is a tie, and none would leave you better off.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"1584782941492346883","name":"1584782941492346883"},"handle":null,"round_id":null,"nonce":"b1a4575148c0a22a130a7496"}	1797912098.5599086	0	0
358	discord	discord	1584782941639147521	discord dm 1584782941492346883	1584782941492346883	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782941639147521","channel":"1584782941639147521"},"message":{"text":"","buttons":[],"chart":{"title":"How much better off you are than in each other room","alt":"How much better off you are than in each other room. Loft: a tie and Box: $210.00.","bars":[{"label":"Loft","amount":0,"caption":"a tie"},{"label":"Box","amount":21000,"caption":"$210.00"}],"reference":null},"sheet":null,"pings":[]},"recipient":{"id":"1584782941492346883","name":"1584782941492346883"},"handle":null,"round_id":null,"nonce":"e7c93891fce6c0a18e547d54"}	1797912098.5599086	0	0
342	terminal	terminal	terminal	terminal group	\N	6	{"kind":"card","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"\\u0002bold\\u001f\\u001fRent split #6: $3,000.00 a month\\u0003\\nRooms: Loft, Garden and Box\\nMethod: Highest low price (maximal-share)\\nThe split is ready.\\nAccepted by \\u0002mention\\u001fdoneana\\u001fdoneana\\u0003 and \\u0002mention\\u001fdoneben\\u001fdoneben\\u0003","buttons":[{"label":"Accept","pointer":{"action":"accept","round_id":6,"version":1,"owner":"","argument":"1"},"typed":"/split accept","primary":true},{"label":"My breakdown","pointer":{"action":"breakdown","round_id":6,"version":0,"owner":"","argument":""},"typed":"/split breakdown","primary":false},{"label":"Show result","pointer":{"action":"result","round_id":6,"version":0,"owner":"","argument":""},"typed":"/split result","primary":false},{"label":"Try another method","pointer":{"action":"rerun","round_id":6,"version":1,"owner":"","argument":""},"typed":"/split rerun","primary":false}],"chart":null,"sheet":null,"pings":[]},"recipient":null,"handle":null,"round_id":6,"nonce":"830e7eb7b1dcee599e65b7ac"}	1797912098.443733	0	0
344	slack	T7000000128	T7000000128	T7000000128 dm U7000000221	U7000000221	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000226"},"message":{"text":"Confirmed, and you were the last. The split is on its way.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"U7000000221","name":"U7000000221"},"handle":null,"round_id":null,"nonce":"574640dcfc33558e2361042a"}	1797912098.4658153	0	0
346	slack	T7000000128	T7000000128	T7000000128 dm U7000000170	U7000000170	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000175"},"message":{"text":"The result of #14:","buttons":[],"chart":null,"sheet":{"name":"split-14.csv","text":"\\"person\\",\\"gets\\",\\"pays\\",\\"currency\\",\\"mechanism\\"\\n\\"doneana\\",\\"Loft\\",\\"1040.00\\",\\"USD\\",\\"maximal-share\\"\\n\\"doneben\\",\\"Garden\\",\\"980.00\\",\\"USD\\",\\"maximal-share\\"\\n\\"donecy\\",\\"Box\\",\\"980.00\\",\\"USD\\",\\"maximal-share\\"\\n"},"pings":[]},"recipient":{"id":"U7000000170","name":"U7000000170"},"handle":null,"round_id":null,"nonce":"b440a8a2bb3eb36046c82773"}	1797912098.4879036	0	0
347	slack	T7000000128	T7000000128	T7000000128 dm U7000000170	U7000000170	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000175"},"message":{"text":"Your own values, which only you can export:","buttons":[],"chart":null,"sheet":{"name":"my-values-14.csv","text":"\\"person\\",\\"Loft\\",\\"Garden\\",\\"Box\\",\\"budget\\"\\n\\"doneben\\",\\"1110.00\\",\\"1050.00\\",\\"840.00\\",\\"\\"\\n"},"pings":[]},"recipient":{"id":"U7000000170","name":"U7000000170"},"handle":null,"round_id":null,"nonce":"6c253d31f30197b3451dd7e2"}	1797912098.4879036	0	0
350	slack	T7000000128	T7000000128	T7000000128 dm U7000000170	U7000000170	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000175"},"message":{"text":"You have accepted the split of #14.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"U7000000170","name":"U7000000170"},"handle":null,"round_id":null,"nonce":"ac218a994957398bc35dad09"}	1797912098.509456	0	0
351	slack	T7000000128	T7000000128	T7000000128 C7000000169	\N	14	{"kind":"card","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000169"},"message":{"text":"\\u0002bold\\u001f\\u001fRent split #14: $3,000.00 a month\\u0003\\nRooms: Loft, Garden and Box\\nMethod: Highest low price (maximal-share)\\nThe split is ready.\\nAccepted by \\u0002mention\\u001fU7000000168\\u001fdoneana\\u0003 and \\u0002mention\\u001fU7000000170\\u001fdoneben\\u0003","buttons":[{"label":"Accept","pointer":{"action":"accept","round_id":14,"version":1,"owner":"","argument":"1"},"typed":"/split accept","primary":true},{"label":"My breakdown","pointer":{"action":"breakdown","round_id":14,"version":0,"owner":"","argument":""},"typed":"/split breakdown","primary":false},{"label":"Show result","pointer":{"action":"result","round_id":14,"version":0,"owner":"","argument":""},"typed":"/split result","primary":false},{"label":"Try another method","pointer":{"action":"rerun","round_id":14,"version":1,"owner":"","argument":""},"typed":"/split rerun","primary":false}],"chart":null,"sheet":null,"pings":[]},"recipient":null,"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000172","expires_at":1797913834.5227346,"on_card":false},"round_id":14,"nonce":"5fb39142aadaa3689e803402"}	1797912098.509456	0	0
353	discord	discord	1584782945174945794	discord dm 1584782944881344516	1584782944881344516	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782945174945794","channel":"1584782945174945794"},"message":{"text":"Confirmed, and you were the last. The split is on its way.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"1584782944881344516","name":"1584782944881344516"},"handle":null,"round_id":null,"nonce":"a869ab6eb112355929763d2e"}	1797912098.5301785	0	0
349	slack	T7000000128	T7000000128	T7000000128 dm U7000000170	U7000000170	\N	{"kind":"dm","place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"D7000000175"},"message":{"text":"","buttons":[],"chart":{"title":"How much better off you are than in each other room","alt":"How much better off you are than in each other room. Loft: a tie and Box: $210.00.","bars":[{"label":"Loft","amount":0,"caption":"a tie"},{"label":"Box","amount":21000,"caption":"$210.00"}],"reference":null},"sheet":null,"pings":[]},"recipient":{"id":"U7000000170","name":"U7000000170"},"handle":null,"round_id":null,"nonce":"b29d3e56fdb72a79db260f2a"}	1797912098.498706	0	0
352	discord	discord	1584782945174945794	discord dm 1584782944881344516	1584782944881344516	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782945174945794","channel":"1584782945174945794"},"message":{"text":"Your values for #26:\\n• Loft: $1,000.00\\n• Garden: $1,000.00\\n• Box: $1,000.00\\nIf that is right, \\u0002code\\u001f\\u001fconfirm\\u0003. To change one, send its name and the new amount.","buttons":[{"label":"Confirm","pointer":{"action":"confirm","round_id":26,"version":1,"owner":"1584782944881344516","argument":"1"},"typed":"confirm","primary":true},{"label":"Change my values","pointer":{"action":"values","round_id":26,"version":0,"owner":"","argument":""},"typed":"/split values","primary":false}],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"1584782944881344516","name":"1584782944881344516"},"handle":null,"round_id":null,"nonce":"ab6364417f440a48b973d03b"}	1797912098.5195372	0	0
354	discord	discord	1584782945900560384	discord dm 1584782945799897090	1584782945799897090	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782945900560384","channel":"1584782945900560384"},"message":{"text":"I'm rerunning #27 with Best for the worst-off (maximin).","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"1584782945799897090","name":"rerunana"},"handle":null,"round_id":null,"nonce":"e511477916f757a6a59600b3"}	1797912098.5388734	0	0
335	terminal	terminal	terminal	terminal dm closingcy	closingcy	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"Confirmed, and you were the last. The split is on its way.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"closingcy","name":"closingcy"},"handle":null,"round_id":null,"nonce":"f1b29032691180aeae68809b"}	1797912098.4090822	0	0
337	terminal	terminal	terminal	terminal dm doneben	doneben	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"The result of #6:","buttons":[],"chart":null,"sheet":{"name":"split-6.csv","text":"\\"person\\",\\"gets\\",\\"pays\\",\\"currency\\",\\"mechanism\\"\\n\\"doneana\\",\\"Loft\\",\\"1040.00\\",\\"USD\\",\\"maximal-share\\"\\n\\"doneben\\",\\"Garden\\",\\"980.00\\",\\"USD\\",\\"maximal-share\\"\\n\\"donecy\\",\\"Box\\",\\"980.00\\",\\"USD\\",\\"maximal-share\\"\\n"},"pings":[]},"recipient":{"id":"doneben","name":"doneben"},"handle":null,"round_id":null,"nonce":"ead421cf06e4e4853958fc71"}	1797912098.4274337	0	0
338	terminal	terminal	terminal	terminal dm doneben	doneben	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"Your own values, which only you can export:","buttons":[],"chart":null,"sheet":{"name":"my-values-6.csv","text":"\\"person\\",\\"Loft\\",\\"Garden\\",\\"Box\\",\\"budget\\"\\n\\"doneben\\",\\"1110.00\\",\\"1050.00\\",\\"840.00\\",\\"\\"\\n"},"pings":[]},"recipient":{"id":"doneben","name":"doneben"},"handle":null,"round_id":null,"nonce":"ba83c0ff293db49d0dcb2416"}	1797912098.4274337	0	0
341	terminal	terminal	terminal	terminal dm doneben	doneben	\N	{"kind":"dm","place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"message":{"text":"You have accepted the split of #6.","buttons":[],"chart":null,"sheet":null,"pings":[]},"recipient":{"id":"doneben","name":"doneben"},"handle":null,"round_id":null,"nonce":"5a2a85c80e211bab5409a4ef"}	1797912098.443733	0	0
355	discord	discord	1584782941639147521	discord dm 1584782941492346883	1584782941492346883	\N	{"kind":"dm","place":{"platform":"discord","realm":"discord","community":"1584782941639147521","channel":"1584782941639147521"},"message":{"text":"The result of #22:","buttons":[],"chart":null,"sheet":{"name":"split-22.csv","text":"\\"person\\",\\"gets\\",\\"pays\\",\\"currency\\",\\"mechanism\\"\\n\\"doneana\\",\\"Loft\\",\\"1040.00\\",\\"USD\\",\\"maximal-share\\"\\n\\"doneben\\",\\"Garden\\",\\"980.00\\",\\"USD\\",\\"maximal-share\\"\\n\\"donecy\\",\\"Box\\",\\"980.00\\",\\"USD\\",\\"maximal-share\\"\\n"},"pings":[]},"recipient":{"id":"1584782941492346883","name":"1584782941492346883"},"handle":null,"round_id":null,"nonce":"58e66bc2f9e226d56662c60b"}	1797912098.5506177	0	0
\.


--
-- Data for Name: participants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.participants (realm, person, round_id) FROM stdin;
terminal	expiredana	1
terminal	expiredben	1
terminal	expiredcy	1
T7000000128	U7000000132	2
T7000000128	U7000000134	2
T7000000128	U7000000135	2
discord	1579347102566187017	3
discord	1579347102566187015	3
discord	1579347102566187016	3
terminal	itemsana	4
terminal	opency	5
terminal	openben	5
terminal	openana	5
terminal	doneana	6
terminal	doneben	6
terminal	donecy	6
terminal	cancelledana	7
terminal	cancelledcy	7
terminal	cancelledben	7
terminal	twicecy	8
terminal	twiceben	8
terminal	twiceana	8
terminal	twicecy	9
terminal	twiceben	9
terminal	twiceana	9
terminal	closingben	10
terminal	closingana	10
terminal	closingcy	10
terminal	rerunben	11
terminal	reruncy	11
terminal	rerunana	11
T7000000128	U7000000145	12
T7000000128	U7000000154	13
T7000000128	U7000000156	13
T7000000128	U7000000157	13
T7000000128	U7000000171	14
T7000000128	U7000000168	14
T7000000128	U7000000170	14
T7000000128	U7000000191	15
T7000000128	U7000000190	15
T7000000128	U7000000188	15
T7000000128	U7000000201	16
T7000000128	U7000000199	16
T7000000128	U7000000202	16
T7000000128	U7000000201	17
T7000000128	U7000000199	17
T7000000128	U7000000202	17
T7000000128	U7000000220	18
T7000000128	U7000000221	18
T7000000128	U7000000218	18
T7000000128	U7000000231	19
T7000000128	U7000000233	19
T7000000128	U7000000234	19
discord	1584782939948843008	20
discord	1584782940666068994	21
discord	1584782940666068995	21
discord	1584782940666068996	21
discord	1584782941492346884	22
discord	1584782941492346883	22
discord	1584782941492346882	22
discord	1584782943291703298	23
discord	1584782943291703300	23
discord	1584782943291703299	23
discord	1584782944088621061	24
discord	1584782944088621059	24
discord	1584782944088621060	24
discord	1584782944088621061	25
discord	1584782944088621059	25
discord	1584782944088621060	25
discord	1584782944881344514	26
discord	1584782944881344516	26
discord	1584782944881344515	26
discord	1584782945799897091	27
discord	1584782945799897090	27
discord	1584782945799897092	27
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (realm, person, declines, day, rounds_started, people_messaged) FROM stdin;
terminal	expiredana	f	20794	1	3
T7000000128	U7000000132	f	20794	1	3
discord	1579347102566187015	f	20794	1	3
terminal	itemsana	f	20809	1	0
terminal	openana	f	20809	1	3
terminal	doneana	f	20809	1	3
terminal	cancelledana	f	20809	1	3
terminal	twiceana	f	20809	2	6
terminal	shy	t	0	0	0
terminal	closingana	f	20809	1	3
T7000000128	U7000000145	f	20809	1	0
T7000000128	U7000000154	f	20809	1	3
T7000000128	U7000000168	f	20809	1	3
T7000000128	U7000000188	f	20809	1	3
T7000000128	U7000000199	f	20809	2	6
T7000000128	U7000000215	t	0	0	0
T7000000128	U7000000218	f	20809	1	3
discord	1584782939948843008	f	20809	1	0
discord	1584782940666068994	f	20809	1	3
discord	1584782941492346882	f	20809	1	3
discord	1584782943291703298	f	20809	1	3
discord	1584782944088621059	f	20809	2	6
discord	1584782944814235648	t	0	0	0
discord	1584782944881344514	f	20809	1	3
terminal	rerunana	f	20809	1	6
T7000000128	U7000000231	f	20809	1	6
discord	1584782945799897090	f	20809	1	6
\.


--
-- Data for Name: rounds; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.rounds (id, platform, realm, community, channel, live, state, wake_at, leased_until, card_id) FROM stdin;
4	terminal	terminal	terminal	group	t	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"itemsana","name":"itemsana"},"terms":{"setting":"any","money":10000,"currency":"EUR","rooms":[{"name":"Sofa","beds":1,"note":""},{"name":"TV","beds":1,"note":""},{"name":"Desk","beds":1,"note":""}],"start":null},"mechanism":"minimal-share","seed":131174549170988,"open_joining":true,"members":[{"person":{"id":"itemsana","name":"itemsana"},"values":[30000,20000,5000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912089.7223597,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912092.6727862,"expires_at":1799121692.7395153,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998492.6727862,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	1797998492.6727862	0	69572e98f8def6478ae7aea8
1	terminal	terminal	terminal	group	f	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"expiredana","name":"expiredana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":127870288585734,"open_joining":false,"members":[{"person":{"id":"expiredana","name":"expiredana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1796616089.2053072,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"expiredben","name":"expiredben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1796616089.2522767,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"expiredcy","name":"expiredcy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1796616092.1254075,"expires_at":1797825692.2762477,"status":"expired","version":1,"deadline":null,"overdue":false,"remind_at":1796702492.1254075,"reminded_at":null,"ended_at":1797912092.6499648,"erase_at":1800504092.6499648,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	1800504092.6499648	0	790873d4537485c5194a4636
3	discord	discord	1579347102566187008	1579347102566187014	f	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1579347102566187014"},"organiser":{"id":"1579347102566187015","name":"expiredana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":265554540046994,"open_joining":false,"members":[{"person":{"id":"1579347102566187015","name":"expiredana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1796616092.518,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1579347102566187016","name":"expiredben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1796616092.601,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1579347102566187017","name":"expiredcy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1796616092.451218,"expires_at":1797825692.6215937,"status":"expired","version":1,"deadline":null,"overdue":false,"remind_at":1796702492.451218,"reminded_at":null,"ended_at":1797912096.6848657,"erase_at":1800504096.6848657,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1579347104013221888","expires_at":1796616932.4491634,"on_card":false},"missed":[]}	1800504096.6848657	0	1579347104063553542
5	terminal	terminal	terminal	group	t	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"openana","name":"openana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":78564623493603,"open_joining":false,"members":[{"person":{"id":"openana","name":"openana"},"values":[140000,90000,70000],"budget":150000,"confirmed":true,"revision":1,"typed_at":1797912089.823373,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"openben","name":"openben"},"values":[111000,105000,84000],"budget":null,"confirmed":false,"revision":1,"typed_at":1797912089.8805401,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"opency","name":"opency"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":["same"],"unreachable":false}],"started_at":1797912092.764732,"expires_at":1799294492.764732,"status":"open","version":1,"deadline":1798084892.764732,"overdue":false,"remind_at":1797998492.764732,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	1797998492.764732	0	01c315d97731e252cddc041e
6	terminal	terminal	terminal	group	f	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"doneana","name":"doneana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":272880877314996,"open_joining":false,"members":[{"person":{"id":"doneana","name":"doneana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.0145535,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"doneben","name":"doneben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.0675802,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"donecy","name":"donecy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.116934,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912092.955898,"expires_at":1799121693.1358716,"status":"done","version":1,"deadline":null,"overdue":false,"remind_at":1797998492.955898,"reminded_at":null,"ended_at":1797912093.157219,"erase_at":1800504093.157219,"job":null,"splits":[{"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","people":[{"id":"doneana","name":"doneana"},{"id":"doneben","name":"doneben"},{"id":"donecy","name":"donecy"}],"bundles":[[0],[1],[2]],"payments":[104000,98000,98000],"unassigned":[],"max_envy":0,"within_budgets":true,"shaped_by_budgets":false,"avoids_negative":null,"silent":[],"rerun_by":null}],"leavers":[],"silent":[],"accepted":["doneana","doneben"],"story_consents":[],"handle":null,"missed":[]}	1800504093.157219	0	76c01c31c1a79f46c4d26d21
7	terminal	terminal	terminal	group	f	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"cancelledana","name":"cancelledana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":146442054032657,"open_joining":false,"members":[{"person":{"id":"cancelledana","name":"cancelledana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"cancelledben","name":"cancelledben"},"values":[111000,105000,84000],"budget":null,"confirmed":false,"revision":1,"typed_at":1797912090.3667479,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"cancelledcy","name":"cancelledcy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912093.3280766,"expires_at":1799121693.3667479,"status":"cancelled","version":1,"deadline":null,"overdue":false,"remind_at":1797998493.3280766,"reminded_at":null,"ended_at":1797912093.3836234,"erase_at":1800504093.3836234,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	1800504093.3836234	0	e0b3a4a35700fb9f9ac380ae
8	terminal	terminal	terminal	group	t	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"twiceana","name":"twiceana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":281219097685974,"open_joining":false,"members":[{"person":{"id":"twiceana","name":"twiceana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"twiceben","name":"twiceben"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"twicecy","name":"twicecy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912093.4223533,"expires_at":1799121693.4223533,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998493.4223533,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	1797998493.4223533	0	d3b742fbf7fa238a3fa293c0
9	terminal	terminal	terminal	group	t	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"twiceana","name":"twiceana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":148398257239530,"open_joining":false,"members":[{"person":{"id":"twiceana","name":"twiceana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"twiceben","name":"twiceben"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"twicecy","name":"twicecy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912093.475435,"expires_at":1799121693.475435,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998493.475435,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	1797998493.475435	0	d0727c65c6426e4d5b203041
10	terminal	terminal	terminal	group	t	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"closingana","name":"closingana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":129891953767024,"open_joining":false,"members":[{"person":{"id":"closingana","name":"closingana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.6213076,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"closingben","name":"closingben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.6592333,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"closingcy","name":"closingcy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912095.3988376,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912093.5810535,"expires_at":1799121698.4090822,"status":"closing","version":1,"deadline":null,"overdue":false,"remind_at":1797998493.5810535,"reminded_at":null,"ended_at":null,"erase_at":null,"job":{"kind":"split","mechanism":"maximal-share","rerun_by":null},"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	0	0	be2056ac6814c585991cb480
16	slack	T7000000128	T7000000128	C7000000200	t	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000200"},"organiser":{"id":"U7000000199","name":"twiceana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":70658782432406,"open_joining":false,"members":[{"person":{"id":"U7000000199","name":"twiceana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000201","name":"twiceben"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000202","name":"twicecy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912095.8299701,"expires_at":1799121695.8299701,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998495.8299701,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000203","expires_at":1797913835.8251135,"on_card":false},"missed":[]}	1797998495.8299701	0	1797912095.873132
17	slack	T7000000128	T7000000128	C7000000200	t	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000200"},"organiser":{"id":"U7000000199","name":"twiceana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":225897823357478,"open_joining":false,"members":[{"person":{"id":"U7000000199","name":"twiceana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000201","name":"twiceben"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000202","name":"twicecy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912095.8863866,"expires_at":1799121695.8863866,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998495.8863866,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000208","expires_at":1797913835.8849182,"on_card":false},"missed":[]}	1797998495.8863866	0	1797912095.937021
11	terminal	terminal	terminal	group	f	{"place":{"platform":"terminal","realm":"terminal","community":"terminal","channel":"group"},"organiser":{"id":"rerunana","name":"rerunana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":253474729127243,"open_joining":false,"members":[{"person":{"id":"rerunana","name":"rerunana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.7414036,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"rerunben","name":"rerunben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.7812796,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"reruncy","name":"reruncy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912090.818088,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912093.6987848,"expires_at":1799121693.836032,"status":"done","version":1,"deadline":null,"overdue":false,"remind_at":1797998493.6987848,"reminded_at":null,"ended_at":1797912093.8554869,"erase_at":1800504093.8554869,"job":{"kind":"split","mechanism":"maximin","rerun_by":{"id":"rerunana","name":"rerunana"}},"splits":[{"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","people":[{"id":"rerunana","name":"rerunana"},{"id":"rerunben","name":"rerunben"},{"id":"reruncy","name":"reruncy"}],"bundles":[[0],[1],[2]],"payments":[104000,98000,98000],"unassigned":[],"max_envy":0,"within_budgets":true,"shaped_by_budgets":false,"avoids_negative":null,"silent":[],"rerun_by":null}],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":null,"missed":[]}	0	0	c3d6a612809c8122189727d1
26	discord	discord	1579347102566187008	1584782944881344513	t	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782944881344513"},"organiser":{"id":"1584782944881344514","name":"closingana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":37935901438788,"open_joining":false,"members":[{"person":{"id":"1584782944881344514","name":"closingana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.02,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782944881344515","name":"closingben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.094,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782944881344516","name":"closingcy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.518,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912097.9555297,"expires_at":1799121698.5301785,"status":"closing","version":1,"deadline":null,"overdue":false,"remind_at":1797998497.9555297,"reminded_at":null,"ended_at":null,"erase_at":null,"job":{"kind":"split","mechanism":"maximal-share","rerun_by":null},"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782945036533760","expires_at":1797912937.9463909,"on_card":false},"missed":[]}	0	0	1584782945174945798
2	slack	T7000000128	T7000000128	C7000000133	f	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000133"},"organiser":{"id":"U7000000132","name":"expiredana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":149656724731180,"open_joining":false,"members":[{"person":{"id":"U7000000132","name":"expiredana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1796616092.358632,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000134","name":"expiredben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1796616092.404679,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000135","name":"expiredcy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1796616092.3168907,"expires_at":1797825692.4271696,"status":"expired","version":1,"deadline":null,"overdue":false,"remind_at":1796702492.3168907,"reminded_at":null,"ended_at":1797912094.0135448,"erase_at":1800504094.0135448,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000136","expires_at":1796617832.3081343,"on_card":false},"missed":[]}	1800504094.0135448	0	1796616092.349902
12	slack	T7000000128	T7000000128	C7000000146	t	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000146"},"organiser":{"id":"U7000000145","name":"itemsana"},"terms":{"setting":"any","money":10000,"currency":"EUR","rooms":[{"name":"Sofa","beds":1,"note":""},{"name":"TV","beds":1,"note":""},{"name":"Desk","beds":1,"note":""}],"start":null},"mechanism":"minimal-share","seed":249558552447576,"open_joining":true,"members":[{"person":{"id":"U7000000145","name":"itemsana"},"values":[30000,20000,5000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912094.199919,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912094.0995347,"expires_at":1799121694.2299232,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998494.0995347,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000150","expires_at":1797913834.1536908,"on_card":true},"missed":[]}	1797998494.0995347	0	1797912094.137222
27	discord	discord	1579347102566187008	1584782945799897089	f	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782945799897089"},"organiser":{"id":"1584782945799897090","name":"rerunana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":4485273760843,"open_joining":false,"members":[{"person":{"id":"1584782945799897090","name":"rerunana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.169,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782945799897091","name":"rerunben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.206,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782945799897092","name":"reruncy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.244,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912098.1385484,"expires_at":1799121698.267241,"status":"done","version":1,"deadline":null,"overdue":false,"remind_at":1797998498.1385484,"reminded_at":null,"ended_at":1797912098.2905345,"erase_at":1800504098.2905345,"job":{"kind":"split","mechanism":"maximin","rerun_by":{"id":"1584782945799897090","name":"rerunana"}},"splits":[{"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","people":[{"id":"1584782945799897090","name":"rerunana"},{"id":"1584782945799897091","name":"rerunben"},{"id":"1584782945799897092","name":"reruncy"}],"bundles":[[0],[1],[2]],"payments":[104000,98000,98000],"unassigned":[],"max_envy":0,"within_budgets":true,"shaped_by_budgets":false,"avoids_negative":null,"silent":[],"rerun_by":null}],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782945854423040","expires_at":1797912938.1367512,"on_card":false},"missed":[]}	0	0	1584782945900560390
13	slack	T7000000128	T7000000128	C7000000155	t	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000155"},"organiser":{"id":"U7000000154","name":"openana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":101739429434578,"open_joining":false,"members":[{"person":{"id":"U7000000154","name":"openana"},"values":[140000,90000,70000],"budget":150000,"confirmed":true,"revision":1,"typed_at":1797912094.334272,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000156","name":"openben"},"values":[111000,105000,84000],"budget":null,"confirmed":false,"revision":1,"typed_at":1797912094.426766,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000157","name":"opency"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":["same"],"unreachable":false}],"started_at":1797912094.2662172,"expires_at":1799294494.266217,"status":"open","version":1,"deadline":1798084894.266217,"overdue":false,"remind_at":1797998494.2662172,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000158","expires_at":1797913834.2609441,"on_card":false},"missed":[]}	1797998494.2662172	0	1797912094.322407
15	slack	T7000000128	T7000000128	C7000000189	f	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000189"},"organiser":{"id":"U7000000188","name":"cancelledana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":133837932612945,"open_joining":false,"members":[{"person":{"id":"U7000000188","name":"cancelledana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000190","name":"cancelledben"},"values":[111000,105000,84000],"budget":null,"confirmed":false,"revision":1,"typed_at":1797912095.754868,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000191","name":"cancelledcy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912095.6012487,"expires_at":1799121695.758187,"status":"cancelled","version":1,"deadline":null,"overdue":false,"remind_at":1797998495.6012487,"reminded_at":null,"ended_at":1797912095.7875292,"erase_at":1800504095.7875292,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000192","expires_at":1797913835.5752366,"on_card":false},"missed":[]}	1800504095.7875292	0	1797912095.741191
14	slack	T7000000128	T7000000128	C7000000169	f	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000169"},"organiser":{"id":"U7000000168","name":"doneana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":160614987306023,"open_joining":false,"members":[{"person":{"id":"U7000000168","name":"doneana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912094.591534,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000170","name":"doneben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912094.709744,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000171","name":"donecy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912094.916398,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912094.529784,"expires_at":1799121695.0238085,"status":"done","version":1,"deadline":null,"overdue":false,"remind_at":1797998494.529784,"reminded_at":null,"ended_at":1797912095.1153097,"erase_at":1800504095.1153097,"job":null,"splits":[{"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","people":[{"id":"U7000000168","name":"doneana"},{"id":"U7000000170","name":"doneben"},{"id":"U7000000171","name":"donecy"}],"bundles":[[0],[1],[2]],"payments":[104000,98000,98000],"unassigned":[],"max_envy":0,"within_budgets":true,"shaped_by_budgets":false,"avoids_negative":null,"silent":[],"rerun_by":null}],"leavers":[],"silent":[],"accepted":["U7000000168","U7000000170"],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000172","expires_at":1797913834.5227346,"on_card":false},"missed":[]}	1800504095.1153097	0	1797912094.581409
20	discord	discord	1579347102566187008	1584782939709767681	t	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782939709767681"},"organiser":{"id":"1584782939948843008","name":"itemsana"},"terms":{"setting":"any","money":10000,"currency":"EUR","rooms":[{"name":"Sofa","beds":1,"note":""},{"name":"TV","beds":1,"note":""},{"name":"Desk","beds":1,"note":""}],"start":null},"mechanism":"minimal-share","seed":63653119774805,"open_joining":true,"members":[{"person":{"id":"1584782939948843008","name":"itemsana"},"values":[30000,20000,5000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912096.863,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912096.7416875,"expires_at":1799121696.89082,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998496.7416875,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"silent:simcord_interaction_1584782940355690496","expires_at":1797912936.8261726,"on_card":true},"missed":[]}	1797998496.7416875	0	1584782940120809472
18	slack	T7000000128	T7000000128	C7000000219	t	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000219"},"organiser":{"id":"U7000000218","name":"closingana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":105201409422069,"open_joining":false,"members":[{"person":{"id":"U7000000218","name":"closingana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912096.100458,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000220","name":"closingben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912096.164694,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000221","name":"closingcy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912098.451839,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912096.045332,"expires_at":1799121698.4658153,"status":"closing","version":1,"deadline":null,"overdue":false,"remind_at":1797998496.045332,"reminded_at":null,"ended_at":null,"erase_at":null,"job":{"kind":"split","mechanism":"maximal-share","rerun_by":null},"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000222","expires_at":1797913836.0392032,"on_card":false},"missed":[]}	0	0	1797912096.090657
21	discord	discord	1579347102566187008	1584782940666068993	t	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782940666068993"},"organiser":{"id":"1584782940666068994","name":"openana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":61004921192234,"open_joining":false,"members":[{"person":{"id":"1584782940666068994","name":"openana"},"values":[140000,90000,70000],"budget":150000,"confirmed":true,"revision":1,"typed_at":1797912096.98,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782940666068995","name":"openben"},"values":[111000,105000,84000],"budget":null,"confirmed":false,"revision":1,"typed_at":1797912097.035,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782940666068996","name":"opency"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":["same"],"unreachable":false}],"started_at":1797912096.9230711,"expires_at":1799294496.923071,"status":"open","version":1,"deadline":1798084896.923071,"overdue":false,"remind_at":1797998496.923071,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782940749955072","expires_at":1797912936.9203498,"on_card":false},"missed":[]}	1797998496.923071	0	1584782940825452550
22	discord	discord	1579347102566187008	1584782941492346881	f	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782941492346881"},"organiser":{"id":"1584782941492346882","name":"doneana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":54078674873961,"open_joining":false,"members":[{"person":{"id":"1584782941492346882","name":"doneana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912097.168,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782941492346883","name":"doneben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912097.263,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782941492346884","name":"donecy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912097.32,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912097.1189206,"expires_at":1799121697.3489356,"status":"done","version":1,"deadline":null,"overdue":false,"remind_at":1797998497.1189206,"reminded_at":null,"ended_at":1797912097.3757741,"erase_at":1800504097.3757741,"job":null,"splits":[{"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","people":[{"id":"1584782941492346882","name":"doneana"},{"id":"1584782941492346883","name":"doneben"},{"id":"1584782941492346884","name":"donecy"}],"bundles":[[0],[1],[2]],"payments":[104000,98000,98000],"unassigned":[],"max_envy":0,"within_budgets":true,"shaped_by_budgets":false,"avoids_negative":null,"silent":[],"rerun_by":null}],"leavers":[],"silent":[],"accepted":["1584782941492346882","1584782941492346883"],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782941567844352","expires_at":1797912937.115939,"on_card":false},"missed":[]}	1800504097.3757741	0	1584782941639147526
23	discord	discord	1579347102566187008	1584782943291703297	f	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782943291703297"},"organiser":{"id":"1584782943291703298","name":"cancelledana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":228510041090175,"open_joining":false,"members":[{"person":{"id":"1584782943291703298","name":"cancelledana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782943291703299","name":"cancelledben"},"values":[111000,105000,84000],"budget":null,"confirmed":false,"revision":1,"typed_at":1797912097.672,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782943291703300","name":"cancelledcy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912097.5687876,"expires_at":1799121697.6746187,"status":"cancelled","version":1,"deadline":null,"overdue":false,"remind_at":1797998497.5687876,"reminded_at":null,"ended_at":1797912097.7059224,"erase_at":1800504097.7059224,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782943434309632","expires_at":1797912937.562373,"on_card":false},"missed":[]}	1800504097.7059224	0	1584782943564333062
24	discord	discord	1579347102566187008	1584782944088621058	t	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782944088621058"},"organiser":{"id":"1584782944088621059","name":"twiceana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":128600719734563,"open_joining":false,"members":[{"person":{"id":"1584782944088621059","name":"twiceana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782944088621060","name":"twiceben"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782944088621061","name":"twicecy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912097.7429624,"expires_at":1799121697.7429624,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998497.7429624,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782944189284352","expires_at":1797912937.7403607,"on_card":false},"missed":[]}	1797998497.7429624	0	1584782944256393222
25	discord	discord	1579347102566187008	1584782944088621058	t	{"place":{"platform":"discord","realm":"discord","community":"1579347102566187008","channel":"1584782944088621058"},"organiser":{"id":"1584782944088621059","name":"twiceana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":258184383574188,"open_joining":false,"members":[{"person":{"id":"1584782944088621059","name":"twiceana"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782944088621060","name":"twiceben"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"1584782944088621061","name":"twicecy"},"values":[null,null,null],"budget":null,"confirmed":false,"revision":0,"typed_at":0.0,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912097.7915251,"expires_at":1799121697.7915251,"status":"open","version":1,"deadline":null,"overdue":false,"remind_at":1797998497.7915251,"reminded_at":null,"ended_at":null,"erase_at":null,"job":null,"splits":[],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"thinking:simcord_interaction_1584782944394805248","expires_at":1797912937.788989,"on_card":false},"missed":[]}	1797998497.7915251	0	1584782944457719811
19	slack	T7000000128	T7000000128	C7000000232	f	{"place":{"platform":"slack","realm":"T7000000128","community":"T7000000128","channel":"C7000000232"},"organiser":{"id":"U7000000231","name":"rerunana"},"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","seed":114666613753727,"open_joining":false,"members":[{"person":{"id":"U7000000231","name":"rerunana"},"values":[140000,90000,70000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912096.331425,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000233","name":"rerunben"},"values":[111000,105000,84000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912096.394692,"in_doubt":false,"taps":null,"unreachable":false},{"person":{"id":"U7000000234","name":"reruncy"},"values":[100000,100000,100000],"budget":null,"confirmed":true,"revision":1,"typed_at":1797912096.459451,"in_doubt":false,"taps":null,"unreachable":false}],"started_at":1797912096.2457693,"expires_at":1799121696.4928854,"status":"done","version":1,"deadline":null,"overdue":false,"remind_at":1797998496.2457693,"reminded_at":null,"ended_at":1797912096.523229,"erase_at":1800504096.523229,"job":{"kind":"split","mechanism":"maximin","rerun_by":{"id":"U7000000231","name":"rerunana"}},"splits":[{"terms":{"setting":"rent","money":300000,"currency":"USD","rooms":[{"name":"Loft","beds":1,"note":"sunny"},{"name":"Garden","beds":1,"note":""},{"name":"Box","beds":1,"note":""}],"start":null},"mechanism":"maximal-share","people":[{"id":"U7000000231","name":"rerunana"},{"id":"U7000000233","name":"rerunben"},{"id":"U7000000234","name":"reruncy"}],"bundles":[[0],[1],[2]],"payments":[104000,98000,98000],"unassigned":[],"max_envy":0,"within_budgets":true,"shaped_by_budgets":false,"avoids_negative":null,"silent":[],"rerun_by":null}],"leavers":[],"silent":[],"accepted":[],"story_consents":[],"handle":{"token":"http://127.0.0.1:40647/response_url/R7000000235","expires_at":1797913836.2311118,"on_card":false},"missed":[]}	0	0	1797912096.321532
\.


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.outbox_id_seq', 360, true);


--
-- Name: rounds_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.rounds_id_seq', 27, true);


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: drafts drafts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.drafts
    ADD CONSTRAINT drafts_pkey PRIMARY KEY (realm, person, slot);


--
-- Name: inbox inbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (event);


--
-- Name: installations installations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installations
    ADD CONSTRAINT installations_pkey PRIMARY KEY (realm, community);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: participants participants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.participants
    ADD CONSTRAINT participants_pkey PRIMARY KEY (realm, person, round_id);


--
-- Name: people people_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_pkey PRIMARY KEY (realm, person);


--
-- Name: rounds rounds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_pkey PRIMARY KEY (id);


--
-- Name: inbox_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX inbox_by_age ON public.inbox USING btree (seen_at);


--
-- Name: outbox_by_conversation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_conversation ON public.outbox USING btree (conversation, id);


--
-- Name: participants_by_round; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX participants_by_round ON public.participants USING btree (round_id);


--
-- Name: rounds_by_channel; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX rounds_by_channel ON public.rounds USING btree (realm, community, channel, id);


--
-- Name: rounds_by_wake; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX rounds_by_wake ON public.rounds USING btree (platform, wake_at);


--
-- Name: participants participants_round_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.participants
    ADD CONSTRAINT participants_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict ncmwNmoSaexjeVvs4nqEBqI3GuJSIL20Pq8QfbK3J6L7te220ImfZmQ4RPQ5dSP

