// Written by scripts/unicode_tables.py. Do not edit.
// CPython 3.11.7 has Unicode 14.0.0, and Node 20.20.2 has Unicode 17.0.
{" python:d ",
 "1c a 17q a 3q a 5i a bg a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 2o a 3a a 1y a 7q a 1y a "
 "1fq a 12 a 8c a 3k a 4m a 6 a 52 a 2e a 3q a 6 a r7q a iu a 12 a 5i a m a 2e a ba a geu a 13a a "
 "1om a mk a 3k a 1o a 40 a 7q a 9i a 3a a ae a 2u a 2u a bq a 2u a l2 a 6u a 1y a f5i a 2e a 3q "
 "a lf8 1e 1ts a bq a 192 a 3o6 a "},
{" python:s ",
 "9 5 e 5 2s 1 q 1 4bj 1 1vj b t 2 5 1 1b 1 334 1 "},
{" python:w ",
 "1c a 7 q 4 1 1 q 1b 1 7 2 1 1 3 2 1 3 1 n 1 v 1 cq 4 c e 5 7 1 1 1 3l 5 1 2 2 4 1 1 6 1 1 3 1 1 "
 "1 k 1 2b 1 3v 8 4m 1 12 2 1 6 15 1z r 4 4 19 17 l a 4 2 1 2r 1 1 f 2 7 f 2 1 g 1 1 u t 2h b 1 e "
 "17 9 2 4 1 5 m 4 1 9 1 3 1 n p 7 b 5 o 1 6 h 16 1m 1i 3 1 i 1 7 a 4 a 1 g 4 8 2 2 2 m 1 7 1 1 3 "
 "4 3 1 g 1 d 2 1 3 4 c 2 6 2 1 8 6 4 2 2 m 1 7 1 2 1 2 1 2 v 4 1 1 7 a 2 3 g 9 1 3 1 m 1 7 1 2 1 "
 "5 3 1 i 1 f 2 4 a 9 1 b 8 2 2 2 m 1 7 1 2 1 5 3 1 u 2 1 3 4 a 1 7 b 1 1 6 3 3 1 4 3 2 1 1 1 2 3 "
 "2 3 3 3 c m 1 l d i 8 1 3 1 n 1 g 3 1 q 3 2 1 2 2 4 a 8 7 1 1 4 8 1 3 1 n 1 a 1 5 3 1 v 2 1 2 4 "
 "a 1 2 h 9 1 3 1 15 2 1 g 1 5 3 1 a 4 j 1 6 5 i 3 o 1 9 1 1 2 7 v a h 1c 1 2 c 7 9 a 13 2 1 1 1 "
 "5 1 o 1 1 1 a 1 2 9 1 2 5 1 1 9 a 2 4 w 1 v k c 8 1 10 r 5 37 17 k b 6 6 4 4 3 1 3 2 7 3 4 d c "
 "1 1 a 6 12 1 1 5 1 2 17 1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v e k "
 "3 g g 2e 2 6 3 h8 2 h 1 q 5 23 3 b 7 i d j e i e d 1 3 f 1g z 1 4 1 3 a 6 a m a 6 2h 7 5 2 y 1 "
 "1 5 1y a v 13 14 2 5 b 18 4 q 6 b 11 n 9 1h 17 a 6 a d 1 2l 1b h 8 3 a 15 u d 1k q 10 s a 3 1d "
 "2 9 7 17 2 3 15 4 1 6 1 2 3 1 5 5c 1s 7q 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 "
 "3 4 2 6 4 d 5 3 1 7 37 2 2 6 5 b 6 d 2t 1 4 1 2 a 1 1 3 5 6 1 1 1 1 1 1 4 1 b 2 4 5 5 4 1 1 1m "
 "k6 1o 26 m hi u vg 6d 6 4 3 2 9 1 2 12 1 1 5 1 2 1k 7 1 g n 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 28 "
 "1 d1 3 p 9 7 5 2 5 4 2e 6 3 1 2i 1 4 5 17 1 2m 3 4 a w 1c g w a u 8 1 f w a 13 f 8w 534 1s h3h "
 "1v 1a 2 7h 3 s k 1b g v 2 28 13 9 2 2v 2 1s 5 2 1 1 1 5 o g 1 3 1 4 1 n d 6 a 1g e 1e s a o 6 3 "
 "1 1 2 1 12 a n p t 7 1b s b 6 5 1 p 1 15 n 3 1 8 4 a 6 n 3 1 3 1e 1 1 3 2 2 5 2 1 1 1 o 3 2 b 7 "
 "3 c 6 2 6 2 6 9 7 1 7 1 17 1 e 6 37 d a 6 8mc c n 4 1d 6is a6 2 2y 12 7 c 5 5 1 1 a 1 d 1 5 1 1 "
 "1 2 1 2 1 30 x a3 i 1s 2 1i 14 c 38 5 1 3r j a 7 q 6 q b 2h 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f "
 "2 e y 3f c 19 c 1l h 2 6s t 3 1d g r 4 10 9 u 5 12 a u 2 10 4 8 1 5 16 4e 2 a 6 10 4 10 4 14 8 "
 "1g c b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 1v 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n 2 v 2 "
 "12 8 9 1c j 1 2 5 x 4 q 1y 1k 4 k 2 1b f 4 1 3 1 t a 9 n v 1 w w 8 1 s 6 5 g 1i a m 2 r 5 q n 7 "
 "28 21 1j 1f d 1f 7 16 c a 86 v 1 16 6 2 26 14 8 m b 4 r i 1a s k n c 1h q u 1 2 2 1 d 19 w p 7 "
 "a 9 10 f a 4 1 2 1 8 z 3 1 c 1c e 4 b b 1 1 4 k b i 1 p 2c 7 1 1 1 4 1 f 1 a 7 1b h a b 8 2 2 2 "
 "m 1 7 1 2 1 5 3 1 i 1 c 5 4e 1h i 4 5 a 5 3 u 1c k 2 1 1 8 a 4m 1b 15 4 10 1c k 1 b a 12 17 d 1 "
 "7 a 1i r l c 4 7 55 18 38 2b c 8 2 1 2 8 1 2 1 o f 1 1 1 e a 1y 8 2 13 g 1 1 1 s 1 a 14 7 1 l 1 "
 "b 1a j 1 i 21 7b 9 1 11 h 1 f t 5 u 34 7 1 2 1 12 l 1 9 a 6 6 1 2 1 w e 1 7 a 8m j 59 1 f l 17 "
 "pm 2u 33 h 5g 218 2p f tr 34h g7 6nt ft 7 v 1 a 6 27 1 a 6 u i 1c g 4 c a 1 7 1 l 5 j j4 2f 2x "
 "23 5 1 1u d 1s 2 1 1 s 4qg 8 ye 16 9 6w7 4 1 7 1 2 1 83 19 3 h 4 8 b0 1s4 2z 5 d 3 9 7 a 4ee k "
 "30 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 "
 "v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 8 2 1e 1ds v dd 19 a 7 2 a 4 1 8x u i 18 4 a yu 7 1 4 1 2 1 f 1 "
 "5h 2 9 1c 1w 7 1 4 a lz 1n 1 3 1 4 24 19 1 f 5e 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 "
 "1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h g4 d 25f a sm "
 "wyo w 37d 7 66 2 4g2 e 5rl 2e7 f2 15u 3t7 "},
{" python:case ",
 "2 1t w 2 1u w 2 1v w 2 1w w 2 1x w 2 1y w 2 1z w 2 20 w 4 21 w 5j 1 2 22 w 3 23 w 6gv 2 24 w 2 "
 "25 w 2 26 w 2 27 w 2 28 w 2 29 w 2 2a w 3 2b w 7g 2 2c w 2 2d w 2 2e w 2 2f w 2 2g w 2 2h w 2 "
 "2i w 3 51 kn w 2 5c w 2 5d w 2 5e w 2 5f w 2 5g w 3 5h w 6di 2 5i w 2 5j w 2 5k w 2 5l w 2 5m w "
 "2 5n w 2 5o w 2 5p w 2 5q w 2 5r w 2 5s w 2 5t w 2 5u w 2 5v w 2 5w w 2 5x w 2 5y w 2 60 w 2 61 "
 "w 2 62 w 2 63 w 2 64 w 2 65 w 2 66 w 2 67 5vj 2 73 3d 2 74 1 2 76 1 2 78 1 2 7a 1 2 7c 1 2 7e 1 "
 "2 7g 1 2 7i 1 2 7k 1 2 7m 1 2 7o 1 2 7q 1 2 7s 1 2 7u 1 2 7w 1 2 7y 1 2 80 1 2 82 1 2 84 1 2 86 "
 "1 2 88 1 2 8a 1 2 8c 1 2 8e 1 2 8i 1 2 8k 1 2 8m 1 2 8p 1 2 8r 1 2 8t 1 2 8v 1 2 8x 1 2 8z 1 2 "
 "91 1 2 93 1 2 96 1 2 98 1 2 9a 1 2 9c 1 2 9e 1 2 9g 1 2 9i 1 2 9k 1 2 9m 1 2 9o 1 2 9q 1 2 9s 1 "
 "2 9u 1 2 9w 1 2 9y 1 2 a0 1 2 a2 1 2 a4 1 2 a6 1 2 a8 1 2 aa 1 2 ac 1 2 ae 1 2 ah 1 2 aj 1 2 al "
 "1 2 ao 5f 2 ap 5u 2 aq 1 2 as 1 2 au 5q 2 av 1 2 ax 5p 2 ay 5p 2 az 1 2 b2 27 2 b3 5m 2 b4 5n 2 "
 "b5 1 2 b7 5p 2 b8 5r 2 b9 2p 2 ba 5v 2 bb 5t 2 bc 1 2 be 4j 2 bg 5v 2 bh 5x 2 bi 3m 2 bj 5y 2 "
 "bk 1 2 bm 1 2 bo 1 2 bq 62 2 br 1 2 bt 62 2 bw 1 2 by 62 2 bz 1 2 c1 61 2 c2 61 2 c3 1 2 c5 1 2 "
 "c7 63 2 c8 1 2 cc 1 2 cf 1k 3 ck 1 1 3 cn 1 1 3 cq 1 1 2 ct 1 2 cv 1 2 cx 1 2 cz 1 2 d1 1 2 d3 "
 "1 2 d5 1 2 d7 1 2 da 1 2 dc 1 2 de 1 2 dg 1 2 di 1 2 dk 1 2 dm 1 2 do 1 2 dq 1 3 dt 1 1 2 dw 1 "
 "2 e0 1 2 e2 1 2 e4 1 2 e6 1 2 e8 1 2 ea 1 2 ec 1 2 ee 1 2 eg 1 2 ei 1 2 ek 1 2 em 1 2 eo 1 2 eq "
 "1 2 es 1 2 eu 1 2 ew 1 2 ey 1 2 f0 1 2 f2 1 2 f6 1 2 f8 1 2 fa 1 2 fc 1 2 fe 1 2 fg 1 2 fi 1 2 "
 "fk 1 2 fm 1 2 fu 8bv 2 fv 1 2 fy 8bs 2 fz 8cf 2 g0 8cf 2 g1 1 2 g4 1x 2 g5 1z 2 g6 1 2 g8 1 2 "
 "ga 1 2 gc 1 2 ge 1 2 gg 8bj 2 gh 8bg 2 gi 8bi 2 gs wnj 2 gx wnf 2 h1 wmg 2 h2 wn8 2 h6 wn8 2 h7 "
 "8af 2 h8 wn5 2 hd 8al 2 hp 89z 2 hu wn7 2 hz wmi 2 il wlx 2 im wlu 4 n9 2c w 5j9 2 og 1 2 oi 1 "
 "2 om 1 2 or 3m 2 os 3m 2 ot 3m 2 ov 38 2 p2 12 2 p4 11 2 p5 11 2 p6 11 2 p8 1s 2 pa 1r 2 pb 1r "
 "2 pc 5kz 2 pd w 3 pe w u 2 pf w 2 pg w 3 ph w 1s 2 pi w 2 pj w 4 pk w p z 3 pm w 1i 2 pn w 2 pp "
 "w 2 pq w 2 pr w 3 ps w m 3 pt w 1c 3 pv v 1 2 pw w 2 px w 3 py w f 2 pz w 2 q0 w 3 q1 w 5st 2 "
 "q2 w 2 q3 w 2 q8 5kj 2 r3 8 2 rc 1 2 re 1 2 rg 1 2 ri 1 2 rk 1 2 rm 1 2 ro 1 2 rq 1 2 rs 1 2 ru "
 "1 2 rw 1 2 ry 1 2 s2 7 2 s7 1 2 sa 1 2 sg 28 2 sh 28 2 si 28 2 sj 28 2 sk 28 2 sl 28 2 sm 28 2 "
 "sn 28 2 so 28 2 sp 28 2 sq 28 2 sr 28 2 ss 28 2 st 28 2 su 28 2 sv 28 2 sw w 2 sx w 3 sy w 4su "
 "2 sz w 3 t0 w 4st 2 t1 w 2 t2 w 2 t3 w 2 t4 w 2 t5 w 2 t6 w 2 t7 w 2 t8 w 2 t9 w 3 ta w 4sk 2 "
 "tb w 2 tc w 3 td w 4si 4 te w 4si 1 2 tf w 2 tg w 2 th w 2 ti w 2 tj w 2 tk w 2 tl w 3 tm w 4sc "
 "2 tn w 2 to w 2 tp w 2 tq w 2 tr w 2 v4 1 3 v6 1 4ro 2 v8 1 2 va 1 2 vc 1 2 ve 1 2 vg 1 2 vi 1 "
 "2 vk 1 2 vm 1 2 vo 1 2 vq 1 2 vs 1 2 vu 1 2 vw 1 2 vy 1 2 w0 1 2 wa 1 2 wc 1 2 we 1 2 wg 1 2 wi "
 "1 2 wk 1 2 wm 1 2 wo 1 2 wq 1 2 ws 1 2 wu 1 2 ww 1 2 wy 1 2 x0 1 2 x2 1 2 x4 1 2 x6 1 2 x8 1 2 "
 "xa 1 2 xc 1 2 xe 1 2 xg 1 2 xi 1 2 xk 1 2 xm 1 2 xo 1 2 xq 1 2 xs f 2 xt 1 2 xv 1 2 xx 1 2 xz 1 "
 "2 y1 1 2 y3 1 2 y5 1 2 y8 1 2 ya 1 2 yc 1 2 ye 1 2 yg 1 2 yi 1 2 yk 1 2 ym 1 2 yo 1 2 yq 1 2 ys "
 "1 2 yu 1 2 yw 1 2 yy 1 2 z0 1 2 z2 1 2 z4 1 2 z6 1 2 z8 1 2 za 1 2 zc 1 2 ze 1 2 zg 1 2 zi 1 2 "
 "zk 1 2 zm 1 2 zo 1 2 zq 1 2 zs 1 2 zu 1 2 zw 1 2 zy 1 2 100 1 2 102 1 2 104 1 2 106 1 2 108 1 2 "
 "10a 1 2 10c 1 2 10e 1 2 10g 1 2 10i 1 2 10k 1 2 10m 1 2 10o 1 2 10q 1 2 10s 1 2 10u 1 2 10x 1c "
 "2 10y 1c 2 10z 1c 2 110 1c 2 111 1c 2 112 1c 2 113 1c 2 114 1c 2 115 1c 2 116 1c 2 117 1c 2 118 "
 "1c 2 119 1c 2 11a 1c 2 11b 1c 2 11c 1c 2 11d 1c 2 11e 1c 2 11f 1c 2 11g 1c 2 11h 1c 2 11i 1c 2 "
 "11j 1c 2 11k 1c 2 11l 1c 2 11m 1c 2 11n 1c 2 11o 1c 2 11p 1c 2 11q 1c 2 11r 1c 2 11s 1c 2 11t "
 "1c 2 11u 1c 2 11v 1c 2 11w 1c 2 11x 1c 2 11y 1c 2 3a8 5ls 2 3a9 5ls 2 3aa 5ls 2 3ab 5ls 2 3ac "
 "5ls 2 3ad 5ls 2 3ae 5ls 2 3af 5ls 2 3ag 5ls 2 3ah 5ls 2 3ai 5ls 2 3aj 5ls 2 3ak 5ls 2 3al 5ls 2 "
 "3am 5ls 2 3an 5ls 2 3ao 5ls 2 3ap 5ls 2 3aq 5ls 2 3ar 5ls 2 3as 5ls 2 3at 5ls 2 3au 5ls 2 3av "
 "5ls 2 3aw 5ls 2 3ax 5ls 2 3ay 5ls 2 3az 5ls 2 3b0 5ls 2 3b1 5ls 2 3b2 5ls 2 3b3 5ls 2 3b4 5ls 2 "
 "3b5 5ls 2 3b6 5ls 2 3b7 5ls 2 3b8 5ls 2 3b9 5ls 2 3bb 5ls 2 3bh 5ls 2 3bk 2bk 2 3bl 2bk 2 3bm "
 "2bk 2 3bn 2bk 2 3bo 2bk 2 3bp 2bk 2 3bq 2bk 2 3br 2bk 2 3bs 2bk 2 3bt 2bk 2 3bu 2bk 2 3bv 2bk 2 "
 "3bw 2bk 2 3bx 2bk 2 3by 2bk 2 3bz 2bk 2 3c0 2bk 2 3c1 2bk 2 3c2 2bk 2 3c3 2bk 2 3c4 2bk 2 3c5 "
 "2bk 2 3c6 2bk 2 3c7 2bk 2 3c8 2bk 2 3c9 2bk 2 3ca 2bk 2 3cb 2bk 2 3cc 2bk 2 3cd 2bk 2 3ce 2bk 2 "
 "3cf 2bk 2 3cg 2bk 2 3ch 2bk 2 3ci 2bk 2 3cj 2bk 2 3ck 2bk 2 3cl 2bk 2 3cm 2bk 2 3cn 2bk 2 3co "
 "2bk 2 3cp 2bk 2 3cq 2bk 2 3ct 2bk 2 3cu 2bk 2 3cv 2bk 2 3vk tzk 2 3vl tzk 2 3vm tzk 2 3vn tzk 2 "
 "3vo tzk 2 3vp tzk 2 3vq tzk 2 3vr tzk 2 3vs tzk 2 3vt tzk 2 3vu tzk 2 3vv tzk 2 3vw tzk 2 3vx "
 "tzk 2 3vy tzk 2 3vz tzk 2 3w0 tzk 2 3w1 tzk 2 3w2 tzk 2 3w3 tzk 2 3w4 tzk 2 3w5 tzk 2 3w6 tzk 2 "
 "3w7 tzk 2 3w8 tzk 2 3w9 tzk 2 3wa tzk 2 3wb tzk 2 3wc tzk 2 3wd tzk 2 3we tzk 2 3wf tzk 2 3wg "
 "tzk 2 3wh tzk 2 3wi tzk 2 3wj tzk 2 3wk tzk 2 3wl tzk 2 3wm tzk 2 3wn tzk 2 3wo tzk 2 3wp tzk 2 "
 "3wq tzk 2 3wr tzk 2 3ws tzk 2 3wt tzk 2 3wu tzk 2 3wv tzk 2 3ww tzk 2 3wx tzk 2 3wy tzk 2 3wz "
 "tzk 2 3x0 tzk 2 3x1 tzk 2 3x2 tzk 2 3x3 tzk 2 3x4 tzk 2 3x5 tzk 2 3x6 tzk 2 3x7 tzk 2 3x8 tzk 2 "
 "3x9 tzk 2 3xa tzk 2 3xb tzk 2 3xc tzk 2 3xd tzk 2 3xe tzk 2 3xf tzk 2 3xg tzk 2 3xh tzk 2 3xi "
 "tzk 2 3xj tzk 2 3xk tzk 2 3xl tzk 2 3xm tzk 2 3xn tzk 2 3xo tzk 2 3xp tzk 2 3xq tzk 2 3xr tzk 2 "
 "3xs 8 2 3xt 8 2 3xu 8 2 3xv 8 2 3xw 8 2 3xx 8 3 5mw r7m 1 2 5tl r9g 2 5tp 2xy 2 5u6 raw 2 5xc 1 "
 "2 5xe 1 2 5xg 1 2 5xi 1 2 5xk 1 2 5xm 1 2 5xo 1 2 5xq 1 2 5xs 1 2 5xu 1 2 5xw 1 2 5xy 1 2 5y0 1 "
 "2 5y2 1 2 5y4 1 2 5y6 1 2 5y8 1 2 5ya 1 2 5yc 1 2 5ye 1 2 5yg 1 2 5yi 1 2 5yk 1 2 5ym 1 2 5yo 1 "
 "2 5yq 1 2 5ys 1 2 5yu 1 2 5yw 1 2 5yy 1 2 5z0 1 2 5z2 1 2 5z4 1 2 5z6 1 2 5z8 1 2 5za 1 2 5zc 1 "
 "2 5ze 1 2 5zg 1 2 5zi 1 2 5zk 1 2 5zm 1 2 5zo 1 2 5zq 1 2 5zs 1 2 5zu 1 2 5zw 1 2 5zy 1 3 600 1 "
 "1m 2 602 1 2 604 1 2 606 1 2 608 1 2 60a 1 2 60c 1 2 60e 1 2 60g 1 2 60i 1 2 60k 1 2 60m 1 2 "
 "60o 1 2 60q 1 2 60s 1 2 60u 1 2 60w 1 2 60y 1 2 610 1 2 612 1 2 614 1 2 616 1 2 618 1 2 61a 1 2 "
 "61c 1 2 61e 1 2 61g 1 2 61s 1 2 61u 1 2 61w 1 2 61y 1 2 620 1 2 622 1 2 624 1 2 626 1 2 628 1 2 "
 "62a 1 2 62c 1 2 62e 1 2 62g 1 2 62i 1 2 62k 1 2 62m 1 2 62o 1 2 62q 1 2 62s 1 2 62u 1 2 62w 1 2 "
 "62y 1 2 630 1 2 632 1 2 634 1 2 636 1 2 638 1 2 63a 1 2 63c 1 2 63e 1 2 63g 1 2 63i 1 2 63k 1 2 "
 "63m 1 2 63o 1 2 63q 1 2 63s 1 2 63u 1 2 63w 1 2 63y 1 2 640 1 2 642 1 2 644 1 2 646 1 2 648 1 2 "
 "64a 1 2 64c 1 2 64e 1 2 64g 8 2 64h 8 2 64i 8 2 64j 8 2 64k 8 2 64l 8 2 64m 8 2 64n 8 2 64w 8 2 "
 "64x 8 2 64y 8 2 64z 8 2 650 8 2 651 8 2 65c 8 2 65d 8 2 65e 8 2 65f 8 2 65g 8 2 65h 8 2 65i 8 2 "
 "65j 8 2 65s 8 2 65t 8 2 65u 8 2 65v 8 2 65w 8 2 65x 8 2 65y 8 2 65z 8 2 668 8 2 669 8 2 66a 8 2 "
 "66b 8 2 66c 8 2 66d 8 2 66p 8 2 66r 8 2 66t 8 2 66v 8 2 674 8 2 675 8 2 676 8 2 677 8 2 678 8 2 "
 "679 8 2 67a 8 2 67b 8 2 67k 22 2 67l 22 2 67m 2e 2 67n 2e 2 67o 2e 2 67p 2e 2 67q 2s 2 67r 2s 2 "
 "67s 3k 2 67t 3k 2 67u 34 2 67v 34 2 67w 3i 2 67x 3i 2 680 8 2 681 8 2 682 8 2 683 8 2 684 8 2 "
 "685 8 2 686 8 2 687 8 2 68g 8 2 68h 8 2 68i 8 2 68j 8 2 68k 8 2 68l 8 2 68m 8 2 68n 8 2 68w 8 2 "
 "68x 8 2 68y 8 2 68z 8 2 690 8 2 691 8 2 692 8 2 693 8 2 69c 8 2 69d 8 2 69f 9 2 69v 9 2 6a8 8 2 "
 "6a9 8 2 6ao 8 2 6ap 8 2 6at 7 2 6b7 9 2 6k2 s 2 6lc g 2 6ld g 2 6le g 2 6lf g 2 6lg g 2 6lh g 2 "
 "6li g 2 6lj g 2 6lk g 2 6ll g 2 6lm g 2 6ln g 2 6lo g 2 6lp g 2 6lq g 2 6lr g 2 6mb 1 2 792 q 2 "
 "793 q 2 794 q 2 795 q 2 796 q 2 797 q 2 798 q 2 799 q 2 79a q 2 79b q 2 79c q 2 79d q 2 79e q 2 "
 "79f q 2 79g q 2 79h q 2 79i q 2 79j q 2 79k q 2 79l q 2 79m q 2 79n q 2 79o q 2 79p q 2 79q q 2 "
 "79r q 2 8ow 1c 2 8ox 1c 2 8oy 1c 2 8oz 1c 2 8p0 1c 2 8p1 1c 2 8p2 1c 2 8p3 1c 2 8p4 1c 2 8p5 1c "
 "2 8p6 1c 2 8p7 1c 2 8p8 1c 2 8p9 1c 2 8pa 1c 2 8pb 1c 2 8pc 1c 2 8pd 1c 2 8pe 1c 2 8pf 1c 2 8pg "
 "1c 2 8ph 1c 2 8pi 1c 2 8pj 1c 2 8pk 1c 2 8pl 1c 2 8pm 1c 2 8pn 1c 2 8po 1c 2 8pp 1c 2 8pq 1c 2 "
 "8pr 1c 2 8ps 1c 2 8pt 1c 2 8pu 1c 2 8pv 1c 2 8pw 1c 2 8px 1c 2 8py 1c 2 8pz 1c 2 8q0 1c 2 8q1 "
 "1c 2 8q2 1c 2 8q3 1c 2 8q4 1c 2 8q5 1c 2 8q6 1c 2 8q7 1c 2 8rk 1 2 8rr 1 2 8rt 1 2 8rv 1 2 8s2 "
 "1 2 8s5 1 2 8sg 1 2 8si 1 2 8sk 1 2 8sm 1 2 8so 1 2 8sq 1 2 8ss 1 2 8su 1 2 8sw 1 2 8sy 1 2 8t0 "
 "1 2 8t2 1 2 8t4 1 2 8t6 1 2 8t8 1 2 8ta 1 2 8tc 1 2 8te 1 2 8tg 1 2 8ti 1 2 8tk 1 2 8tm 1 2 8to "
 "1 2 8tq 1 2 8ts 1 2 8tu 1 2 8tw 1 2 8ty 1 2 8u0 1 2 8u2 1 2 8u4 1 2 8u6 1 2 8u8 1 2 8ua 1 2 8uc "
 "1 2 8ue 1 2 8ug 1 2 8ui 1 2 8uk 1 2 8um 1 2 8uo 1 2 8uq 1 2 8us 1 2 8uu 1 2 8uw 1 2 8uy 1 2 8v0 "
 "1 2 8v2 1 2 8v4 1 2 8v6 1 2 8vf 1 2 8vh 1 2 8vm 1 2 wu8 1 2 wua 1 2 wuc 1 2 wue 1 2 wug 1 2 wuk "
 "1 2 wum 1 2 wuo 1 2 wuq 1 2 wus 1 2 wuu 1 2 wuw 1 2 wuy 1 2 wv0 1 2 wv2 1 2 wv4 1 2 wv6 1 2 wv8 "
 "1 2 wva 1 2 wvc 1 2 wve 1 2 wvg 1 2 ww0 1 2 ww2 1 2 ww4 1 2 ww6 1 2 ww8 1 2 wwa 1 2 wwc 1 2 wwe "
 "1 2 wwg 1 2 wwi 1 2 wwk 1 2 wwm 1 2 wwo 1 2 wwq 1 2 x0i 1 2 x0k 1 2 x0m 1 2 x0o 1 2 x0q 1 2 x0s "
 "1 2 x0u 1 2 x0y 1 2 x10 1 2 x12 1 2 x14 1 2 x16 1 2 x18 1 2 x1a 1 2 x1c 1 2 x1e 1 2 x1g 1 2 x1i "
 "1 2 x1k 1 2 x1m 1 2 x1o 1 2 x1q 1 2 x1s 1 2 x1u 1 2 x1w 1 2 x1y 1 2 x20 1 2 x22 1 2 x24 1 2 x26 "
 "1 2 x28 1 2 x2a 1 2 x2c 1 2 x2e 1 2 x2g 1 2 x2i 1 2 x2k 1 2 x2m 1 2 x2x 1 2 x2z 1 2 x32 1 2 x34 "
 "1 2 x36 1 2 x38 1 2 x3a 1 2 x3f 1 2 x3k 1 2 x3m 1 2 x3o 1c 2 x3q 1 2 x3s 1 2 x3u 1 2 x3w 1 2 "
 "x3y 1 2 x40 1 2 x42 1 2 x44 1 2 x46 1 2 x48 1 2 x4j ps 2 x4k 1 2 x4m 1 2 x4o 1 2 x4q 1 2 x4s 1 "
 "2 x4u 1 2 x4w 1 2 x4y 1 2 x53 1 2 x55 1 2 x5c 1 2 x5i 1 2 x5k 1 2 x6d 1 2 1dl1 1 2 1ee9 w 2 "
 "1eea w 2 1eeb w 2 1eec w 2 1eed w 2 1eee w 2 1eef w 2 1eeg w 2 1eeh w 2 1eei w 2 1eej w 2 1eek "
 "w 2 1eel w 2 1eem w 2 1een w 2 1eeo w 2 1eep w 2 1eeq w 2 1eer w 2 1ees w 2 1eet w 2 1eeu w 2 "
 "1eev w 2 1eew w 2 1eex w 2 1eey w 2 1fcw 14 2 1fcx 14 2 1fcy 14 2 1fcz 14 2 1fd0 14 2 1fd1 14 2 "
 "1fd2 14 2 1fd3 14 2 1fd4 14 2 1fd5 14 2 1fd6 14 2 1fd7 14 2 1fd8 14 2 1fd9 14 2 1fda 14 2 1fdb "
 "14 2 1fdc 14 2 1fdd 14 2 1fde 14 2 1fdf 14 2 1fdg 14 2 1fdh 14 2 1fdi 14 2 1fdj 14 2 1fdk 14 2 "
 "1fdl 14 2 1fdm 14 2 1fdn 14 2 1fdo 14 2 1fdp 14 2 1fdq 14 2 1fdr 14 2 1fds 14 2 1fdt 14 2 1fdu "
 "14 2 1fdv 14 2 1fdw 14 2 1fdx 14 2 1fdy 14 2 1fdz 14 2 1fhs 14 2 1fht 14 2 1fhu 14 2 1fhv 14 2 "
 "1fhw 14 2 1fhx 14 2 1fhy 14 2 1fhz 14 2 1fi0 14 2 1fi1 14 2 1fi2 14 2 1fi3 14 2 1fi4 14 2 1fi5 "
 "14 2 1fi6 14 2 1fi7 14 2 1fi8 14 2 1fi9 14 2 1fia 14 2 1fib 14 2 1fic 14 2 1fid 14 2 1fie 14 2 "
 "1fif 14 2 1fig 14 2 1fih 14 2 1fii 14 2 1fij 14 2 1fik 14 2 1fil 14 2 1fim 14 2 1fin 14 2 1fio "
 "14 2 1fip 14 2 1fiq 14 2 1fir 14 2 1fn4 13 2 1fn5 13 2 1fn6 13 2 1fn7 13 2 1fn8 13 2 1fn9 13 2 "
 "1fna 13 2 1fnb 13 2 1fnc 13 2 1fnd 13 2 1fne 13 2 1fng 13 2 1fnh 13 2 1fni 13 2 1fnj 13 2 1fnk "
 "13 2 1fnl 13 2 1fnm 13 2 1fnn 13 2 1fno 13 2 1fnp 13 2 1fnq 13 2 1fnr 13 2 1fns 13 2 1fnt 13 2 "
 "1fnu 13 2 1fnw 13 2 1fnx 13 2 1fny 13 2 1fnz 13 2 1fo0 13 2 1fo1 13 2 1fo2 13 2 1fo4 13 2 1fo5 "
 "13 2 1h1c 1s 2 1h1d 1s 2 1h1e 1s 2 1h1f 1s 2 1h1g 1s 2 1h1h 1s 2 1h1i 1s 2 1h1j 1s 2 1h1k 1s 2 "
 "1h1l 1s 2 1h1m 1s 2 1h1n 1s 2 1h1o 1s 2 1h1p 1s 2 1h1q 1s 2 1h1r 1s 2 1h1s 1s 2 1h1t 1s 2 1h1u "
 "1s 2 1h1v 1s 2 1h1w 1s 2 1h1x 1s 2 1h1y 1s 2 1h1z 1s 2 1h20 1s 2 1h21 1s 2 1h22 1s 2 1h23 1s 2 "
 "1h24 1s 2 1h25 1s 2 1h26 1s 2 1h27 1s 2 1h28 1s 2 1h29 1s 2 1h2a 1s 2 1h2b 1s 2 1h2c 1s 2 1h2d "
 "1s 2 1h2e 1s 2 1h2f 1s 2 1h2g 1s 2 1h2h 1s 2 1h2i 1s 2 1h2j 1s 2 1h2k 1s 2 1h2l 1s 2 1h2m 1s 2 "
 "1h2n 1s 2 1h2o 1s 2 1h2p 1s 2 1h2q 1s 2 1jfk w 2 1jfl w 2 1jfm w 2 1jfn w 2 1jfo w 2 1jfp w 2 "
 "1jfq w 2 1jfr w 2 1jfs w 2 1jft w 2 1jfu w 2 1jfv w 2 1jfw w 2 1jfx w 2 1jfy w 2 1jfz w 2 1jg0 "
 "w 2 1jg1 w 2 1jg2 w 2 1jg3 w 2 1jg4 w 2 1jg5 w 2 1jg6 w 2 1jg7 w 2 1jg8 w 2 1jg9 w 2 1jga w 2 "
 "1jgb w 2 1jgc w 2 1jgd w 2 1jge w 2 1jgf w 2 20cg w 2 20ch w 2 20ci w 2 20cj w 2 20ck w 2 20cl "
 "w 2 20cm w 2 20cn w 2 20co w 2 20cp w 2 20cq w 2 20cr w 2 20cs w 2 20ct w 2 20cu w 2 20cv w 2 "
 "20cw w 2 20cx w 2 20cy w 2 20cz w 2 20d0 w 2 20d1 w 2 20d2 w 2 20d3 w 2 20d4 w 2 20d5 w 2 20d6 "
 "w 2 20d7 w 2 20d8 w 2 20d9 w 2 20da w 2 20db w 2 2olc y 2 2old y 2 2ole y 2 2olf y 2 2olg y 2 "
 "2olh y 2 2oli y 2 2olj y 2 2olk y 2 2oll y 2 2olm y 2 2oln y 2 2olo y 2 2olp y 2 2olq y 2 2olr "
 "y 2 2ols y 2 2olt y 2 2olu y 2 2olv y 2 2olw y 2 2olx y 2 2oly y 2 2olz y 2 2om0 y 2 2om1 y 2 "
 "2om2 y 2 2om3 y 2 2om4 y 2 2om5 y 2 2om6 y 2 2om7 y 2 2om8 y 2 2om9 y "},
{" js:case ",
 "2 1t w 2 1u w 2 1v w 2 1w w 2 1x w 2 1y w 2 1z w 2 20 w 2 21 w 2 22 w 3 23 w 6gv 2 24 w 2 25 w "
 "2 26 w 2 27 w 2 28 w 2 29 w 2 2a w 3 2b w 7g 2 2c w 2 2d w 2 2e w 2 2f w 2 2g w 2 2h w 2 2i w 3 "
 "51 kn w 2 5c w 2 5d w 2 5e w 2 5f w 2 5g w 3 5h w 6di 2 5i w 2 5j w 2 5k w 2 5l w 2 5m w 2 5n w "
 "2 5o w 2 5p w 2 5q w 2 5r w 2 5s w 2 5t w 2 5u w 2 5v w 2 5w w 2 5x w 2 5y w 2 60 w 2 61 w 2 62 "
 "w 2 63 w 2 64 w 2 65 w 2 66 w 2 67 5vj 2 73 3d 2 74 1 2 76 1 2 78 1 2 7a 1 2 7c 1 2 7e 1 2 7g 1 "
 "2 7i 1 2 7k 1 2 7m 1 2 7o 1 2 7q 1 2 7s 1 2 7u 1 2 7w 1 2 7y 1 2 80 1 2 82 1 2 84 1 2 86 1 2 88 "
 "1 2 8a 1 2 8c 1 2 8e 1 2 8i 1 2 8k 1 2 8m 1 2 8p 1 2 8r 1 2 8t 1 2 8v 1 2 8x 1 2 8z 1 2 91 1 2 "
 "93 1 2 96 1 2 98 1 2 9a 1 2 9c 1 2 9e 1 2 9g 1 2 9i 1 2 9k 1 2 9m 1 2 9o 1 2 9q 1 2 9s 1 2 9u 1 "
 "2 9w 1 2 9y 1 2 a0 1 2 a2 1 2 a4 1 2 a6 1 2 a8 1 2 aa 1 2 ac 1 2 ae 1 2 ah 1 2 aj 1 2 al 1 2 ao "
 "5f 2 ap 5u 2 aq 1 2 as 1 2 au 5q 2 av 1 2 ax 5p 2 ay 5p 2 az 1 2 b2 27 2 b3 5m 2 b4 5n 2 b5 1 2 "
 "b7 5p 2 b8 5r 2 b9 2p 2 ba 5v 2 bb 5t 2 bc 1 2 be 4j 2 bf wu9 2 bg 5v 2 bh 5x 2 bi 3m 2 bj 5y 2 "
 "bk 1 2 bm 1 2 bo 1 2 bq 62 2 br 1 2 bt 62 2 bw 1 2 by 62 2 bz 1 2 c1 61 2 c2 61 2 c3 1 2 c5 1 2 "
 "c7 63 2 c8 1 2 cc 1 2 cf 1k 3 ck 1 1 3 cn 1 1 3 cq 1 1 2 ct 1 2 cv 1 2 cx 1 2 cz 1 2 d1 1 2 d3 "
 "1 2 d5 1 2 d7 1 2 da 1 2 dc 1 2 de 1 2 dg 1 2 di 1 2 dk 1 2 dm 1 2 do 1 2 dq 1 3 dt 1 1 2 dw 1 "
 "2 e0 1 2 e2 1 2 e4 1 2 e6 1 2 e8 1 2 ea 1 2 ec 1 2 ee 1 2 eg 1 2 ei 1 2 ek 1 2 em 1 2 eo 1 2 eq "
 "1 2 es 1 2 eu 1 2 ew 1 2 ey 1 2 f0 1 2 f2 1 2 f6 1 2 f8 1 2 fa 1 2 fc 1 2 fe 1 2 fg 1 2 fi 1 2 "
 "fk 1 2 fm 1 2 fu 8bv 2 fv 1 2 fy 8bs 2 fz 8cf 2 g0 8cf 2 g1 1 2 g4 1x 2 g5 1z 2 g6 1 2 g8 1 2 "
 "ga 1 2 gc 1 2 ge 1 2 gg 8bj 2 gh 8bg 2 gi 8bi 2 gs wnj 2 gx wnf 2 h0 wo7 2 h1 wmg 2 h2 wn8 2 h6 "
 "wn8 2 h7 8af 2 h8 wn5 2 hd 8al 2 hp 89z 2 hu wn7 2 hz wmi 2 il wlx 2 im wlu 4 n9 2c w 5j9 2 og "
 "1 2 oi 1 2 om 1 2 or 3m 2 os 3m 2 ot 3m 2 ov 38 2 p2 12 2 p4 11 2 p5 11 2 p6 11 2 p8 1s 2 pa 1r "
 "2 pb 1r 2 pc 5kz 2 pd w 3 pe w u 2 pf w 2 pg w 3 ph w 1s 2 pi w 2 pj w 4 pk w p z 3 pm w 1i 2 "
 "pn w 2 pp w 2 pq w 2 pr w 3 ps w m 3 pt w 1c 3 pv v 1 2 pw w 2 px w 3 py w f 2 pz w 2 q0 w 3 q1 "
 "w 5st 2 q2 w 2 q3 w 2 q8 5kj 2 r3 8 2 rc 1 2 re 1 2 rg 1 2 ri 1 2 rk 1 2 rm 1 2 ro 1 2 rq 1 2 "
 "rs 1 2 ru 1 2 rw 1 2 ry 1 2 s2 7 2 s7 1 2 sa 1 2 sg 28 2 sh 28 2 si 28 2 sj 28 2 sk 28 2 sl 28 "
 "2 sm 28 2 sn 28 2 so 28 2 sp 28 2 sq 28 2 sr 28 2 ss 28 2 st 28 2 su 28 2 sv 28 2 sw w 2 sx w 3 "
 "sy w 4su 2 sz w 3 t0 w 4st 2 t1 w 2 t2 w 2 t3 w 2 t4 w 2 t5 w 2 t6 w 2 t7 w 2 t8 w 2 t9 w 3 ta "
 "w 4sk 2 tb w 2 tc w 3 td w 4si 4 te w 4si 1 2 tf w 2 tg w 2 th w 2 ti w 2 tj w 2 tk w 2 tl w 3 "
 "tm w 4sc 2 tn w 2 to w 2 tp w 2 tq w 2 tr w 2 v4 1 3 v6 1 4ro 2 v8 1 2 va 1 2 vc 1 2 ve 1 2 vg "
 "1 2 vi 1 2 vk 1 2 vm 1 2 vo 1 2 vq 1 2 vs 1 2 vu 1 2 vw 1 2 vy 1 2 w0 1 2 wa 1 2 wc 1 2 we 1 2 "
 "wg 1 2 wi 1 2 wk 1 2 wm 1 2 wo 1 2 wq 1 2 ws 1 2 wu 1 2 ww 1 2 wy 1 2 x0 1 2 x2 1 2 x4 1 2 x6 1 "
 "2 x8 1 2 xa 1 2 xc 1 2 xe 1 2 xg 1 2 xi 1 2 xk 1 2 xm 1 2 xo 1 2 xq 1 2 xs f 2 xt 1 2 xv 1 2 xx "
 "1 2 xz 1 2 y1 1 2 y3 1 2 y5 1 2 y8 1 2 ya 1 2 yc 1 2 ye 1 2 yg 1 2 yi 1 2 yk 1 2 ym 1 2 yo 1 2 "
 "yq 1 2 ys 1 2 yu 1 2 yw 1 2 yy 1 2 z0 1 2 z2 1 2 z4 1 2 z6 1 2 z8 1 2 za 1 2 zc 1 2 ze 1 2 zg 1 "
 "2 zi 1 2 zk 1 2 zm 1 2 zo 1 2 zq 1 2 zs 1 2 zu 1 2 zw 1 2 zy 1 2 100 1 2 102 1 2 104 1 2 106 1 "
 "2 108 1 2 10a 1 2 10c 1 2 10e 1 2 10g 1 2 10i 1 2 10k 1 2 10m 1 2 10o 1 2 10q 1 2 10s 1 2 10u 1 "
 "2 10x 1c 2 10y 1c 2 10z 1c 2 110 1c 2 111 1c 2 112 1c 2 113 1c 2 114 1c 2 115 1c 2 116 1c 2 117 "
 "1c 2 118 1c 2 119 1c 2 11a 1c 2 11b 1c 2 11c 1c 2 11d 1c 2 11e 1c 2 11f 1c 2 11g 1c 2 11h 1c 2 "
 "11i 1c 2 11j 1c 2 11k 1c 2 11l 1c 2 11m 1c 2 11n 1c 2 11o 1c 2 11p 1c 2 11q 1c 2 11r 1c 2 11s "
 "1c 2 11t 1c 2 11u 1c 2 11v 1c 2 11w 1c 2 11x 1c 2 11y 1c 2 3a8 5ls 2 3a9 5ls 2 3aa 5ls 2 3ab "
 "5ls 2 3ac 5ls 2 3ad 5ls 2 3ae 5ls 2 3af 5ls 2 3ag 5ls 2 3ah 5ls 2 3ai 5ls 2 3aj 5ls 2 3ak 5ls 2 "
 "3al 5ls 2 3am 5ls 2 3an 5ls 2 3ao 5ls 2 3ap 5ls 2 3aq 5ls 2 3ar 5ls 2 3as 5ls 2 3at 5ls 2 3au "
 "5ls 2 3av 5ls 2 3aw 5ls 2 3ax 5ls 2 3ay 5ls 2 3az 5ls 2 3b0 5ls 2 3b1 5ls 2 3b2 5ls 2 3b3 5ls 2 "
 "3b4 5ls 2 3b5 5ls 2 3b6 5ls 2 3b7 5ls 2 3b8 5ls 2 3b9 5ls 2 3bb 5ls 2 3bh 5ls 2 3bk 2bk 2 3bl "
 "2bk 2 3bm 2bk 2 3bn 2bk 2 3bo 2bk 2 3bp 2bk 2 3bq 2bk 2 3br 2bk 2 3bs 2bk 2 3bt 2bk 2 3bu 2bk 2 "
 "3bv 2bk 2 3bw 2bk 2 3bx 2bk 2 3by 2bk 2 3bz 2bk 2 3c0 2bk 2 3c1 2bk 2 3c2 2bk 2 3c3 2bk 2 3c4 "
 "2bk 2 3c5 2bk 2 3c6 2bk 2 3c7 2bk 2 3c8 2bk 2 3c9 2bk 2 3ca 2bk 2 3cb 2bk 2 3cc 2bk 2 3cd 2bk 2 "
 "3ce 2bk 2 3cf 2bk 2 3cg 2bk 2 3ch 2bk 2 3ci 2bk 2 3cj 2bk 2 3ck 2bk 2 3cl 2bk 2 3cm 2bk 2 3cn "
 "2bk 2 3co 2bk 2 3cp 2bk 2 3cq 2bk 2 3ct 2bk 2 3cu 2bk 2 3cv 2bk 2 3vk tzk 2 3vl tzk 2 3vm tzk 2 "
 "3vn tzk 2 3vo tzk 2 3vp tzk 2 3vq tzk 2 3vr tzk 2 3vs tzk 2 3vt tzk 2 3vu tzk 2 3vv tzk 2 3vw "
 "tzk 2 3vx tzk 2 3vy tzk 2 3vz tzk 2 3w0 tzk 2 3w1 tzk 2 3w2 tzk 2 3w3 tzk 2 3w4 tzk 2 3w5 tzk 2 "
 "3w6 tzk 2 3w7 tzk 2 3w8 tzk 2 3w9 tzk 2 3wa tzk 2 3wb tzk 2 3wc tzk 2 3wd tzk 2 3we tzk 2 3wf "
 "tzk 2 3wg tzk 2 3wh tzk 2 3wi tzk 2 3wj tzk 2 3wk tzk 2 3wl tzk 2 3wm tzk 2 3wn tzk 2 3wo tzk 2 "
 "3wp tzk 2 3wq tzk 2 3wr tzk 2 3ws tzk 2 3wt tzk 2 3wu tzk 2 3wv tzk 2 3ww tzk 2 3wx tzk 2 3wy "
 "tzk 2 3wz tzk 2 3x0 tzk 2 3x1 tzk 2 3x2 tzk 2 3x3 tzk 2 3x4 tzk 2 3x5 tzk 2 3x6 tzk 2 3x7 tzk 2 "
 "3x8 tzk 2 3x9 tzk 2 3xa tzk 2 3xb tzk 2 3xc tzk 2 3xd tzk 2 3xe tzk 2 3xf tzk 2 3xg tzk 2 3xh "
 "tzk 2 3xi tzk 2 3xj tzk 2 3xk tzk 2 3xl tzk 2 3xm tzk 2 3xn tzk 2 3xo tzk 2 3xp tzk 2 3xq tzk 2 "
 "3xr tzk 2 3xs 8 2 3xt 8 2 3xu 8 2 3xv 8 2 3xw 8 2 3xx 8 3 5mw r7m 1 2 5mx 1 2 5tl r9g 2 5tp 2xy "
 "2 5u6 raw 2 5xc 1 2 5xe 1 2 5xg 1 2 5xi 1 2 5xk 1 2 5xm 1 2 5xo 1 2 5xq 1 2 5xs 1 2 5xu 1 2 5xw "
 "1 2 5xy 1 2 5y0 1 2 5y2 1 2 5y4 1 2 5y6 1 2 5y8 1 2 5ya 1 2 5yc 1 2 5ye 1 2 5yg 1 2 5yi 1 2 5yk "
 "1 2 5ym 1 2 5yo 1 2 5yq 1 2 5ys 1 2 5yu 1 2 5yw 1 2 5yy 1 2 5z0 1 2 5z2 1 2 5z4 1 2 5z6 1 2 5z8 "
 "1 2 5za 1 2 5zc 1 2 5ze 1 2 5zg 1 2 5zi 1 2 5zk 1 2 5zm 1 2 5zo 1 2 5zq 1 2 5zs 1 2 5zu 1 2 5zw "
 "1 2 5zy 1 3 600 1 1m 2 602 1 2 604 1 2 606 1 2 608 1 2 60a 1 2 60c 1 2 60e 1 2 60g 1 2 60i 1 2 "
 "60k 1 2 60m 1 2 60o 1 2 60q 1 2 60s 1 2 60u 1 2 60w 1 2 60y 1 2 610 1 2 612 1 2 614 1 2 616 1 2 "
 "618 1 2 61a 1 2 61c 1 2 61e 1 2 61g 1 2 61s 1 2 61u 1 2 61w 1 2 61y 1 2 620 1 2 622 1 2 624 1 2 "
 "626 1 2 628 1 2 62a 1 2 62c 1 2 62e 1 2 62g 1 2 62i 1 2 62k 1 2 62m 1 2 62o 1 2 62q 1 2 62s 1 2 "
 "62u 1 2 62w 1 2 62y 1 2 630 1 2 632 1 2 634 1 2 636 1 2 638 1 2 63a 1 2 63c 1 2 63e 1 2 63g 1 2 "
 "63i 1 2 63k 1 2 63m 1 2 63o 1 2 63q 1 2 63s 1 2 63u 1 2 63w 1 2 63y 1 2 640 1 2 642 1 2 644 1 2 "
 "646 1 2 648 1 2 64a 1 2 64c 1 2 64e 1 2 64g 8 2 64h 8 2 64i 8 2 64j 8 2 64k 8 2 64l 8 2 64m 8 2 "
 "64n 8 2 64w 8 2 64x 8 2 64y 8 2 64z 8 2 650 8 2 651 8 2 65c 8 2 65d 8 2 65e 8 2 65f 8 2 65g 8 2 "
 "65h 8 2 65i 8 2 65j 8 2 65s 8 2 65t 8 2 65u 8 2 65v 8 2 65w 8 2 65x 8 2 65y 8 2 65z 8 2 668 8 2 "
 "669 8 2 66a 8 2 66b 8 2 66c 8 2 66d 8 2 66p 8 2 66r 8 2 66t 8 2 66v 8 2 674 8 2 675 8 2 676 8 2 "
 "677 8 2 678 8 2 679 8 2 67a 8 2 67b 8 2 67k 22 2 67l 22 2 67m 2e 2 67n 2e 2 67o 2e 2 67p 2e 2 "
 "67q 2s 2 67r 2s 2 67s 3k 2 67t 3k 2 67u 34 2 67v 34 2 67w 3i 2 67x 3i 2 680 8 2 681 8 2 682 8 2 "
 "683 8 2 684 8 2 685 8 2 686 8 2 687 8 2 68g 8 2 68h 8 2 68i 8 2 68j 8 2 68k 8 2 68l 8 2 68m 8 2 "
 "68n 8 2 68w 8 2 68x 8 2 68y 8 2 68z 8 2 690 8 2 691 8 2 692 8 2 693 8 2 69c 8 2 69d 8 2 69f 9 2 "
 "69v 9 2 6a8 8 2 6a9 8 2 6ao 8 2 6ap 8 2 6at 7 2 6b7 9 2 6k2 s 2 6lc g 2 6ld g 2 6le g 2 6lf g 2 "
 "6lg g 2 6lh g 2 6li g 2 6lj g 2 6lk g 2 6ll g 2 6lm g 2 6ln g 2 6lo g 2 6lp g 2 6lq g 2 6lr g 2 "
 "6mb 1 2 792 q 2 793 q 2 794 q 2 795 q 2 796 q 2 797 q 2 798 q 2 799 q 2 79a q 2 79b q 2 79c q 2 "
 "79d q 2 79e q 2 79f q 2 79g q 2 79h q 2 79i q 2 79j q 2 79k q 2 79l q 2 79m q 2 79n q 2 79o q 2 "
 "79p q 2 79q q 2 79r q 2 8ow 1c 2 8ox 1c 2 8oy 1c 2 8oz 1c 2 8p0 1c 2 8p1 1c 2 8p2 1c 2 8p3 1c 2 "
 "8p4 1c 2 8p5 1c 2 8p6 1c 2 8p7 1c 2 8p8 1c 2 8p9 1c 2 8pa 1c 2 8pb 1c 2 8pc 1c 2 8pd 1c 2 8pe "
 "1c 2 8pf 1c 2 8pg 1c 2 8ph 1c 2 8pi 1c 2 8pj 1c 2 8pk 1c 2 8pl 1c 2 8pm 1c 2 8pn 1c 2 8po 1c 2 "
 "8pp 1c 2 8pq 1c 2 8pr 1c 2 8ps 1c 2 8pt 1c 2 8pu 1c 2 8pv 1c 2 8pw 1c 2 8px 1c 2 8py 1c 2 8pz "
 "1c 2 8q0 1c 2 8q1 1c 2 8q2 1c 2 8q3 1c 2 8q4 1c 2 8q5 1c 2 8q6 1c 2 8q7 1c 2 8rk 1 2 8rr 1 2 "
 "8rt 1 2 8rv 1 2 8s2 1 2 8s5 1 2 8sg 1 2 8si 1 2 8sk 1 2 8sm 1 2 8so 1 2 8sq 1 2 8ss 1 2 8su 1 2 "
 "8sw 1 2 8sy 1 2 8t0 1 2 8t2 1 2 8t4 1 2 8t6 1 2 8t8 1 2 8ta 1 2 8tc 1 2 8te 1 2 8tg 1 2 8ti 1 2 "
 "8tk 1 2 8tm 1 2 8to 1 2 8tq 1 2 8ts 1 2 8tu 1 2 8tw 1 2 8ty 1 2 8u0 1 2 8u2 1 2 8u4 1 2 8u6 1 2 "
 "8u8 1 2 8ua 1 2 8uc 1 2 8ue 1 2 8ug 1 2 8ui 1 2 8uk 1 2 8um 1 2 8uo 1 2 8uq 1 2 8us 1 2 8uu 1 2 "
 "8uw 1 2 8uy 1 2 8v0 1 2 8v2 1 2 8v4 1 2 8v6 1 2 8vf 1 2 8vh 1 2 8vm 1 2 wu8 1 2 wua 1 2 wuc 1 2 "
 "wue 1 2 wug 1 2 wuk 1 2 wum 1 2 wuo 1 2 wuq 1 2 wus 1 2 wuu 1 2 wuw 1 2 wuy 1 2 wv0 1 2 wv2 1 2 "
 "wv4 1 2 wv6 1 2 wv8 1 2 wva 1 2 wvc 1 2 wve 1 2 wvg 1 2 ww0 1 2 ww2 1 2 ww4 1 2 ww6 1 2 ww8 1 2 "
 "wwa 1 2 wwc 1 2 wwe 1 2 wwg 1 2 wwi 1 2 wwk 1 2 wwm 1 2 wwo 1 2 wwq 1 2 x0i 1 2 x0k 1 2 x0m 1 2 "
 "x0o 1 2 x0q 1 2 x0s 1 2 x0u 1 2 x0y 1 2 x10 1 2 x12 1 2 x14 1 2 x16 1 2 x18 1 2 x1a 1 2 x1c 1 2 "
 "x1e 1 2 x1g 1 2 x1i 1 2 x1k 1 2 x1m 1 2 x1o 1 2 x1q 1 2 x1s 1 2 x1u 1 2 x1w 1 2 x1y 1 2 x20 1 2 "
 "x22 1 2 x24 1 2 x26 1 2 x28 1 2 x2a 1 2 x2c 1 2 x2e 1 2 x2g 1 2 x2i 1 2 x2k 1 2 x2m 1 2 x2x 1 2 "
 "x2z 1 2 x32 1 2 x34 1 2 x36 1 2 x38 1 2 x3a 1 2 x3f 1 2 x3k 1 2 x3m 1 2 x3o 1c 2 x3q 1 2 x3s 1 "
 "2 x3u 1 2 x3w 1 2 x3y 1 2 x40 1 2 x42 1 2 x44 1 2 x46 1 2 x48 1 2 x4j ps 2 x4k 1 2 x4m 1 2 x4o "
 "1 2 x4q 1 2 x4s 1 2 x4u 1 2 x4w 1 2 x4y 1 2 x53 1 2 x55 1 2 x58 1 2 x5a 1 2 x5c 1 2 x5e 1 2 x5g "
 "1 2 x5i 1 2 x5k 1 2 x5m 1 2 x6d 1 2 1dl1 1 2 1ee9 w 2 1eea w 2 1eeb w 2 1eec w 2 1eed w 2 1eee "
 "w 2 1eef w 2 1eeg w 2 1eeh w 2 1eei w 2 1eej w 2 1eek w 2 1eel w 2 1eem w 2 1een w 2 1eeo w 2 "
 "1eep w 2 1eeq w 2 1eer w 2 1ees w 2 1eet w 2 1eeu w 2 1eev w 2 1eew w 2 1eex w 2 1eey w 2 1fcw "
 "14 2 1fcx 14 2 1fcy 14 2 1fcz 14 2 1fd0 14 2 1fd1 14 2 1fd2 14 2 1fd3 14 2 1fd4 14 2 1fd5 14 2 "
 "1fd6 14 2 1fd7 14 2 1fd8 14 2 1fd9 14 2 1fda 14 2 1fdb 14 2 1fdc 14 2 1fdd 14 2 1fde 14 2 1fdf "
 "14 2 1fdg 14 2 1fdh 14 2 1fdi 14 2 1fdj 14 2 1fdk 14 2 1fdl 14 2 1fdm 14 2 1fdn 14 2 1fdo 14 2 "
 "1fdp 14 2 1fdq 14 2 1fdr 14 2 1fds 14 2 1fdt 14 2 1fdu 14 2 1fdv 14 2 1fdw 14 2 1fdx 14 2 1fdy "
 "14 2 1fdz 14 2 1fhs 14 2 1fht 14 2 1fhu 14 2 1fhv 14 2 1fhw 14 2 1fhx 14 2 1fhy 14 2 1fhz 14 2 "
 "1fi0 14 2 1fi1 14 2 1fi2 14 2 1fi3 14 2 1fi4 14 2 1fi5 14 2 1fi6 14 2 1fi7 14 2 1fi8 14 2 1fi9 "
 "14 2 1fia 14 2 1fib 14 2 1fic 14 2 1fid 14 2 1fie 14 2 1fif 14 2 1fig 14 2 1fih 14 2 1fii 14 2 "
 "1fij 14 2 1fik 14 2 1fil 14 2 1fim 14 2 1fin 14 2 1fio 14 2 1fip 14 2 1fiq 14 2 1fir 14 2 1fn4 "
 "13 2 1fn5 13 2 1fn6 13 2 1fn7 13 2 1fn8 13 2 1fn9 13 2 1fna 13 2 1fnb 13 2 1fnc 13 2 1fnd 13 2 "
 "1fne 13 2 1fng 13 2 1fnh 13 2 1fni 13 2 1fnj 13 2 1fnk 13 2 1fnl 13 2 1fnm 13 2 1fnn 13 2 1fno "
 "13 2 1fnp 13 2 1fnq 13 2 1fnr 13 2 1fns 13 2 1fnt 13 2 1fnu 13 2 1fnw 13 2 1fnx 13 2 1fny 13 2 "
 "1fnz 13 2 1fo0 13 2 1fo1 13 2 1fo2 13 2 1fo4 13 2 1fo5 13 2 1h1c 1s 2 1h1d 1s 2 1h1e 1s 2 1h1f "
 "1s 2 1h1g 1s 2 1h1h 1s 2 1h1i 1s 2 1h1j 1s 2 1h1k 1s 2 1h1l 1s 2 1h1m 1s 2 1h1n 1s 2 1h1o 1s 2 "
 "1h1p 1s 2 1h1q 1s 2 1h1r 1s 2 1h1s 1s 2 1h1t 1s 2 1h1u 1s 2 1h1v 1s 2 1h1w 1s 2 1h1x 1s 2 1h1y "
 "1s 2 1h1z 1s 2 1h20 1s 2 1h21 1s 2 1h22 1s 2 1h23 1s 2 1h24 1s 2 1h25 1s 2 1h26 1s 2 1h27 1s 2 "
 "1h28 1s 2 1h29 1s 2 1h2a 1s 2 1h2b 1s 2 1h2c 1s 2 1h2d 1s 2 1h2e 1s 2 1h2f 1s 2 1h2g 1s 2 1h2h "
 "1s 2 1h2i 1s 2 1h2j 1s 2 1h2k 1s 2 1h2l 1s 2 1h2m 1s 2 1h2n 1s 2 1h2o 1s 2 1h2p 1s 2 1h2q 1s 2 "
 "1h74 w 2 1h75 w 2 1h76 w 2 1h77 w 2 1h78 w 2 1h79 w 2 1h7a w 2 1h7b w 2 1h7c w 2 1h7d w 2 1h7e "
 "w 2 1h7f w 2 1h7g w 2 1h7h w 2 1h7i w 2 1h7j w 2 1h7k w 2 1h7l w 2 1h7m w 2 1h7n w 2 1h7o w 2 "
 "1h7p w 2 1jfk w 2 1jfl w 2 1jfm w 2 1jfn w 2 1jfo w 2 1jfp w 2 1jfq w 2 1jfr w 2 1jfs w 2 1jft "
 "w 2 1jfu w 2 1jfv w 2 1jfw w 2 1jfx w 2 1jfy w 2 1jfz w 2 1jg0 w 2 1jg1 w 2 1jg2 w 2 1jg3 w 2 "
 "1jg4 w 2 1jg5 w 2 1jg6 w 2 1jg7 w 2 1jg8 w 2 1jg9 w 2 1jga w 2 1jgb w 2 1jgc w 2 1jgd w 2 1jge "
 "w 2 1jgf w 2 20cg w 2 20ch w 2 20ci w 2 20cj w 2 20ck w 2 20cl w 2 20cm w 2 20cn w 2 20co w 2 "
 "20cp w 2 20cq w 2 20cr w 2 20cs w 2 20ct w 2 20cu w 2 20cv w 2 20cw w 2 20cx w 2 20cy w 2 20cz "
 "w 2 20d0 w 2 20d1 w 2 20d2 w 2 20d3 w 2 20d4 w 2 20d5 w 2 20d6 w 2 20d7 w 2 20d8 w 2 20d9 w 2 "
 "20da w 2 20db w 2 20f4 r 2 20f5 r 2 20f6 r 2 20f7 r 2 20f8 r 2 20f9 r 2 20fa r 2 20fb r 2 20fc "
 "r 2 20fd r 2 20fe r 2 20ff r 2 20fg r 2 20fh r 2 20fi r 2 20fj r 2 20fk r 2 20fl r 2 20fm r 2 "
 "20fn r 2 20fo r 2 20fp r 2 20fq r 2 20fr r 2 20fs r 2 2olc y 2 2old y 2 2ole y 2 2olf y 2 2olg "
 "y 2 2olh y 2 2oli y 2 2olj y 2 2olk y 2 2oll y 2 2olm y 2 2oln y 2 2olo y 2 2olp y 2 2olq y 2 "
 "2olr y 2 2ols y 2 2olt y 2 2olu y 2 2olv y 2 2olw y 2 2olx y 2 2oly y 2 2olz y 2 2om0 y 2 2om1 "
 "y 2 2om2 y 2 2om3 y 2 2om4 y 2 2om5 y 2 2om6 y 2 2om7 y 2 2om8 y 2 2om9 y "},
{" Alphabetic Alpha ",
 "1t q 6 q 1b 1 a 1 4 1 5 n 1 v 1 cq 4 c e 5 7 1 1 1 2e 1 t i 1 2 2 4 1 1 6 1 1 3 1 1 1 k 1 2b 1 "
 "3v 8 4m 1 12 2 1 6 15 13 e 1 1 1 2 1 2 1 1 8 r 4 4 t b 5 1k 1 7 e 2u 1 8 4 8 4 3 a 3 2 1 g 1c d "
 "2t o x 9 2 4 1 5 o 2 j j p 7 b 5 o 1 7 7 1 8 16 a c 3 7 6 24 1 g 1 3 4 f d j 1 8 2 2 2 m 1 7 1 "
 "1 3 4 3 8 2 2 2 2 1 1 8 1 4 2 1 5 c 2 a 1 4 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 4 5 4 2 2 2 4 1 7 4 1 "
 "1 h 6 b 3 1 9 1 3 1 m 1 7 1 2 1 5 3 9 1 3 1 2 3 1 f 4 l 4 4 3 1 8 2 2 2 m 1 7 1 2 1 5 3 8 2 2 2 "
 "2 9 2 4 2 1 5 d 1 g 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 3 3 1 6 1 14 d 1 3 1 n 1 g "
 "3 8 1 3 1 3 8 2 1 3 1 2 2 4 s 4 1 8 1 3 1 n 1 a 1 5 3 8 1 3 1 3 8 2 5 3 1 4 d 3 c d 1 3 1 15 2 "
 "8 1 3 1 3 1 1 5 4 7 5 m 6 1 3 1 i 3 o 1 9 1 1 2 7 8 6 1 1 1 8 i 2 d 1m 5 7 6 1 1f 2 1 1 1 5 1 o "
 "1 1 1 j 1 3 2 5 1 1 6 1 e 4 w 1 1r 8 1 10 4 j 4 g 1 10 1v 1j 1 1 2 5 g 1s a 4 2 12 1 1 5 1 2 17 "
 "1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 11 g g 2e 2 6 3 h8 2 h 1 q "
 "5 23 3 b 7 k b l c k c d 1 3 1 2 c 1g 2 j e 1 4 1 1v 2h 7 17 5 1y a v 1 c 4 9 n u 2 5 b 18 4 q "
 "1i s 4 1r 2 k 1e 1 n 2 b 3 1d 1g 1 f 1 8 1f 16 2 4 a 18 1 b e 1j m 3 a 10 2 b 5 17 2 3 15 4 1 6 "
 "1 2 3 1 5 5c j y b 7q 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 4 2 6 4 d 5 3 1 7 "
 "38 1 d 1 g d 2t 1 4 1 2 a 1 1 3 5 6 1 1 1 1 1 1 4 1 b 2 4 5 5 4 1 h 15 ml 1g 1ee 6d 6 4 3 2 c "
 "12 1 1 5 1 2 1k 7 1 g n 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 w 1b 1 d1 3 p 9 7 5 2 5 4 2e 6 3 1 2i "
 "1 4 5 17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 1al 1v 1a 2 7h 3 g a 2 k "
 "1b 5 8 3 35 13 9 2 2v 2 2a k l 1 x o 1g c 1w 1 1 18 6 3 1 1 3 a x 5 z d t 3 1f 1 c f 1 g g a 5 "
 "1 1j 9 e i n 3 1x 1 1 1 1 o 3 2 g 2 4 b 6 2 6 2 6 9 7 1 7 1 17 1 e 6 3f l 35s 0 35s 0 2as c n 4 "
 "1d 6is a6 2 2y 12 7 c 5 5 c 1 d 1 5 1 1 1 2 1 2 1 30 x a3 i 1s 2 1i 14 c 38 5 1 3r 10 q 6 q b "
 "2h 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 e y 3f 1x 1h 7f t 3 1d 1b w d u 5 17 5 u 2 10 4 8 1 5 "
 "16 4e i 10 4 10 4 14 8 1g c b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 "
 "1 1 18 1 2 3 1 2 n a n 9 v 1t j 1 2 a m a q 6 q 12 1k 6 2 1s 4 1 2 5 8 1 3 1 t 16 t 3 t z 8 1 s "
 "r 1i a m a j d i 32 21 1j 1f d 1f d 14 y s 3 1 5 n 6y 16 1 2 3 2 g 6 1e 3 3 t a 1 8 m 16 i 1a l "
 "r n 9 1y 17 5 a 1l 9 1 d p n 1f h 4 8 z 3 1 9 1s 1 4 9 2 a 1 1 1 z i 1 y 2 1 6 4 1q 7 1 1 1 4 1 "
 "f 1 a 7 1l n 4 1 8 2 2 2 m 1 7 1 2 1 5 3 8 2 2 2 2 3 1 6 1 5 7 s a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 "
 "1 2 3 1 1 1 18 1u 1 3 1 4 k 3 u 1u 2 2 1 1 54 1i 2 7 p 6 y 1r 1 1 3 1 1n 1i 2 1 1z r 2 e l 7 55 "
 "1l 2v 1s v 8 2 1 2 8 1 2 1 u 1 2 2 2 2 4 2l 8 2 1a 2 6 1 1 1 2 r 1f 2 a h 20 5 1 i 21 2v 8 2g x "
 "v 9 1 19 1 7 1 1 1d u 2 m 1 e 21 7 1 2 1 18 3 1 1 2 1 3 1 1 2 2 o 6 1 2 1 11 1 2 1 4 1 1 n 18 "
 "78 n 9 h 1 15 3 3 33 1 27 pm 2u 33 h 5g 218 2p f ts h 6 p 32z 5 g7 5a1 1b 1ch ft 7 v h 27 h u i "
 "1c g 4 v l 5 j c0 19 5v 1s w p 2 p 18 23 4 1l 7 h 1s 2 1 1 c 7 9 35s 0 2ja 15 w 2p 37 6pp 4 1 7 "
 "1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 4 1 4m9 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 "
 "1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 8 1f8 v 6 6 "
 "5x 7 1 h 2 7 1 2 1 5 5 1q x 1 34 19 a 7 g 1 8x u i 18 dg s 6c u 2 1 5r v 1 m 8 2 68 7 1 4 1 2 1 "
 "f 1 5h 1n 1w 3 1 3 1 xg 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 "
 "1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h hg q 6 q 6 q 2uu 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi f2 "
 "15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" Any ",
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 2dc 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 sg "},
{" ASCII ",
 "0 3k "},
{" ASCII_Hex_Digit AHex ",
 "1c a 7 6 q 6 "},
{" Assigned ",
 "0 oo 2 6 4 7 1 1 1 k 1 b1 1 12 2 1e 2 3 1 1j 8 r 4 6 b 7i 1 1o 2 2t e 1n 2 1d 2 f 1 s 2 1 1 b 5 "
 "y 5 6l 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p 2 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 "
 "1 5 4 2 2 3 3 1 7 4 1 1 7 h a 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 c 7 7 1 3 1 8 2 2 "
 "2 m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i a 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 "
 "2 1 6 1 e l 5 d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 m 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 "
 "5 3 1 4 2 a 1 3 c d 1 3 1 1f 1 3 1 6 4 g 2 q 1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 3 c "
 "1m 4 t 11 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 20 1 10 4 13 1 10 1 f 1 d 11 5i 1 1 5 1 2 "
 "ah 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 w 3 q 6 2e 2 6 2 il 3 2h 7 "
 "m 9 o 9 k c d 1 3 1 2 c 2m 2 a 6 a 6 q 6 2h 7 17 5 1y a v 1 c 4 c 4 1 3 16 2 5 b 18 4 q 6 b 3 "
 "1q 2 1t 1 t 2 b 6 a 6 e 2 1a 2 c k 25 1 4m 8 1o 3 f 3 1q 5 17 2 b 8 17 5 eu 2 6 2 12 2 6 2 8 1 "
 "1 1 1 1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 1 2t 1 c 2 r 1 d 3 y e x f 3w 4 ii m b l 1ec 2 am 5 "
 "19 1 1 5 1 2 1k 7 2 e o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 3i y q 1 2h c 5y q 28 1 2e 2 2v 5 17 "
 "1 2m 1 2e 9 1c 1 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 h9 3 1j 9 9o k 54 8 65 k 1o 3 a 6 1k "
 "8 1y 8 c 6 38 b u 3 26 1 b 4 x 1 1j 9 e 2 a 2 2v o s a 6 2 6 2 6 9 7 1 7 1 1o 4 3i 2 a 6 35s 0 "
 "35s 0 2as c n 4 1d 4 sg 0 35s 0 2um 2 2y 12 7 c 5 5 q 1 5 1 1 1 2 1 2 1 i2 w 16 6 1f 1 j 1 4 4 "
 "5 1 3r 2 1 1 5a 3 6 2 6 2 6 2 3 3 7 1 7 a 5 2 c 1 q 1 j 1 2 1 f 2 e y 3f 5 3 4 19 3 2g 1 d 3 1 "
 "1b 1a 3m t 3 1d f s 4 10 9 u 5 17 5 u 1 11 4 e 16 4e 2 a 6 10 4 10 4 14 8 1g b c 1 f 1 7 1 2 1 "
 "b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n 1 20 8 9 1c j 1 2 5 x 3 "
 "r 5 r 12 1k 4 k 2 1e 1 2 5 8 1 3 1 t 2 3 4 a 7 9 7 1s w 13 4 c 9 1i 3 t 2 r 5 q 7 4 c 7 28 21 "
 "1j 1f d 1f 7 1a 8 a 6 12 3 t 8 2 5s v 1 16 1 3 2 2 g 6 8 9 x 1a 8 16 m q 12 s k n 9 26 4 10 9 "
 "1w a 1 2 p 7 a 6 1h 1 i 8 13 9 2o 1 k b i 1 1b 1q 7 1 1 1 4 1 f 1 b 6 1n 5 a 6 4 1 8 2 2 2 m 1 "
 "7 1 2 1 5 1 a 2 2 2 3 2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 1 a 1 2 8 2 t 2k 1 5 "
 "u 20 8 a 4m 1i 2 12 y 1x b a 6 d j 1m 6 a 6 k s r 2 f 4 n 55 1o 2s 2b c 8 2 1 2 8 1 2 1 u 1 2 2 "
 "c 9 a 1y 8 2 1a 2 b r 20 8 2b d 21 7 a 2e 8 2g y e a 6 9 1 19 1 e a t 3 w 2 m 1 e 21 7 1 2 1 18 "
 "3 1 1 2 1 9 8 a 6 6 1 2 1 11 1 2 1 6 7 a 6 18 4 a 6u p 7 h 1 15 3 t 2d 1 f 1e d pn 2u 33 1 5 b "
 "5g 218 2r d uu a 32z 5 g7 5a1 1m 1c6 ft 7 v 1 a 4 29 1 a 6 u 2 6 a 1y a a 1 7 1 l 5 j c0 1m 5i "
 "2j 5 p 2 p 18 23 4 1l 7 h 1s 5 b 7 9 35s 0 2ja 15 w 2p 37 6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 "
 "b0 1s4 2z 5 d 3 9 7 a 2 8 318 71 3 c4 6 n f h f 1a 2 n 9 38 1o 6u a 13 2 5e l 1y 3e k c k c 2f "
 "9 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 ji "
 "f 5 1 f uo v 6 6 5x 7 1 h 2 7 1 2 1 5 5 1q x 1 34 19 3 e 2 a 4 2 8w v h 1m 5 1 cw 16 5y 17 4 1 "
 "5c v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h 2 g 15 24 4 a 4 2 lt 1w 24 1p 5e 4 1 r 1 2 1 1 2 1 1 a 1 4 1 "
 "1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 "
 "5 1 h 1g 2 7i 18 4 2s c f 2 f 1 f 1 11 a 4u 1k t d 18 4 9 7 2 e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f "
 "c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 e 2 d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v sl 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi "
 "f2 15u 35s 0 nf 5 35s 0 35s 0 8a f5vr 1 u 2o 3k 6o 1e6o 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35q 2 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35q "},
{" Bidi_Control Bidi_C ",
 "17g 1 54h 2 q 5 1j 4 "},
{" Bidi_Mirrored Bidi_M ",
 "14 2 i 1 1 1 s 1 1 1 t 1 1 1 19 1 f 1 2v2 4 1gd 2 1wc 2 a 2 1i 2 e 2 4x 1 5c 4 3 6 3 1 3 2 3 4 "
 "1 4 1 1 1 1 4 9 5 1 1 i 5 4 9 2 1 1 1 8 1 w 2 4 5 1 9 2 2 j 5 2 9 5 2 2 4 o 2 g 8 4 k 2 7 2 u5 "
 "e 22 1 2 4 1 2 1 3 5 4 5 3 3 e b7 m 2 6 1 e 8 1 7 6 3 1 4 5 1 2 2 5 4 1 1 3 2 2 a 6 2 2 c j 1 4 "
 "2 1 1 1 2 1 1 4 5 2 6 3 o 2 b 2 4 4 1 2 2 2 4 17 2 8 1 14 5 1 1 1 3 5 5 3 4 1 3 5 1 1 74 1 eb 4 "
 "3 2 1 2 e 2 2 a 17 8 bv a 2 8 14ql 6 5 2 4i 2 i 1 1 1 s 1 1 1 t 1 1 1 1 2 1 2 16k7 1 1l 1 1l 1 "
 "1l 1 1l 1 "},
{" Case_Ignorable CI ",
 "13 1 6 1 b 1 z 1 1 1 1z 1 4 1 1 1 4 1 2 2 dz 5c 4 2 4 1 9 2 1 1 6z 7 5r 1 5 1 1d 19 1 1 1 2 1 2 "
 "1 1 18 1 b 6 a b 1 1 z 1 a l g 1 2t 8 1 a 1 4 x 1 1 1 u r 2j b 1m b 4 1 2 1 o o 17 3 18 1 7 2 5 "
 "9 15 1m 1j 1 1 1 4 8 4 1 3 7 a 2 d 1 f 1 1m 1 4 4 8 1 k 2 q 1 2 2 1l 1 4 2 4 2 2 3 3 1 u 2 3 1 "
 "b 2 1l 1 4 5 1 2 4 1 k 2 m 6 1 1 1m 1 2 1 1 4 8 1 7 2 b 2 u 1 1p 1 c 1 1e 1 3 1 1j 1 1 3 5 3 1 "
 "4 7 2 b 2 t 1 1m 1 2 1 6 1 5 2 k 2 s 2 1l 2 4 4 8 1 k 2 t 1 20 1 7 3 1 1 2i 1 2 7 b 9 2q 1 2 9 "
 "9 1 1 7 21 2 r 1 1 1 1 1 1j e 1 5 1 2 5 b 1 10 9 1 2u 4 1 6 1 2 2 2 p 2 4 3 g 4 d 1 2 2 6 1 f 1 "
 "2m 1 gw 3 qa 3 t 2 u 2 u 2 1s 2 1 7 8 1 2 b 3 1 5 1 19 5 1f 1 1t 2 y 1 3a 3 4 2 9 1 6 3 63 2 2 "
 "1 1m 1 1 7 1 1 1 1 2 8 6 a 2 1 13 1 8 1a 2 c k 4 1c 1 1 5 1 1 5 1 14 9 c 2 w 4 2 2 1 3 1k 1 1 2 "
 "3 1 1 3 1m 8 2 2 1s 6 2a 3 1 d 1 7 4 1 6 1 3 2 1e 1r d 1 y 2t cd 1 1 3 b 3 d 3 d 3 d 2 c 5 8 2 "
 "a 1 2 1 2 5 1d 5 1 a 1 1 d 1 g d 1f x 2a3 2 35 3 3h 1 f 1 2o w 1b 1 d1 1 10 4 3 5 5 1 2l 6 2l 3 "
 "lxy 1 yq 6 7i 1 2q 4 1 a 1 1 s 4 28 2 e y 26 1 n 3 2u 4 3 2 8 1 3 1 4 1 p 2 5 1 47 2 q i d 1 12 "
 "8 p b 1a 3 1c 1 2 4 2 2 h 1 l 2 1u 6 2 2 2 2 c 1 8 1 z 1 b 1 1f 1 1 3 2 2 5 2 1 1 r 1 e 2 5 2 1 "
 "1 2s 5 9 3 3d 1 2 1 4 1 fn4 1 43 h fx g 3 1 c g y 1 2 1 4p 1 7 1 6 1 b 1 z 1 1 1 1b 1 19 2 1v 1 "
 "l 3 e9 1 6a 1 45 5 sl 6 1 16 1 9 g6 3 1 2 5 4 14 3 4 1 4l 2 fx 4 12 1 q 5 1 1 8r 2 o 1 1g 6 1y "
 "b 1d 4 3f 1 1i f 15 1 2 2 a 3 1d 4 2 2 2 1 4 1 a 1 1e 3 10 5 1 8 1q 1 c 2 1g 9 a 4 2 1 2n 3 2 1 "
 "1 2 6 1 2 1 4d 1 3 8 l 2 1l 2 3 1 11 7 3 5 1y 6 d 1 1 1 1 1 e 2 2d 8 2 3 1 1 n 1 2c 6 1 1 4 2 1 "
 "2 6m 4 6 2 1 2 r 2 2d 8 2 1 1 2 2y 1 1 1 2 6 1 1 2t 1 1 1 2 4 1 5 77 9 1 2 74 2 1 1 4 1 40 4 2 "
 "2 4 1 w a 14 6 2 4 8 1 9 6 2 3 1a d 1 2 5i 1 1 3 1 1 5l 7 1 6 1 1 2a m 2 7 1 2 1 2 3e 6 3 1 1 2 "
 "1 7 1 1 20 2 3 1 1 1 1t 1 7t 2 b 2 1g 5 5 1 1 1 n 1 445 h 6 f 8ug c 3 3 1xc 5 1n 7 9 4 e4 3 14 "
 "2 de 1 1r h 1s 2 1 2 d 2 cn0 4 1 7 1 2 2hq 2 1 4 3mk 1a 2 n f4 3 9 g 2 7 u 4 44 3 1iz 1j 4 1e 8 "
 "1 e 1 m 5 1 f 11s 7 1 h 2 7 1 2 1 5 5 1q x 1 4g e a8 1 1p 4 e3 5 72 2 6r 1 2 1 7 2 5 1 9 1 cw 7 "
 "31 8 23z 5 gx6p 1 u 2o 3k 6o "},
{" Cased ",
 "1t q 6 q 1b 1 a 1 4 1 5 n 1 v 1 5f 1 4 4 5s 2 z 7 2 u 5 2o 1 16 4 2 2 2 4 1 1 6 1 1 3 1 1 1 k 1 "
 "2b 1 3v 8 4m 1 12 9 15 26v 12 1 1 5 1 2 17 1 4 io 2e 2 6 1oi b 5 17 2 3 1s 5c 1s 7q 2 6 2 12 2 "
 "6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 4 2 6 4 d 5 3 1 7 38 1 d 1 g d 2t 1 4 1 2 a 1 1 3 "
 "5 6 1 1 1 1 1 1 4 1 6 4 1 2 4 5 5 4 1 h w 3 2 mp 1g 1ee 6d 6 4 3 2 c 12 1 1 5 1 nwy 1a i u 3o "
 "2u 3 4 1 25 k 6 1 3 mt 17 1 e 6 28 fnk 7 c 5 sp q 6 q x1 28 2o 10 4 10 38 b 1 f 1 7 1 2 1 b 1 f "
 "1 7 1 2 cj 1 2 3 1 16 1 9 xx 1f d 1f 2l m a m 26y 1s gv4 1s w p 2 p jzg 2d 1 1z 1 2 2 1 2 2 2 4 "
 "1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 "
 "8 1f8 a 1 k 6 6 79 1q 1oy 1w 1kc q 6 q 6 q "},
{" Changes_When_Casefolded CWCF ",
 "1t q 2i 1 a n 1 8 w 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 2 1 1 1 2 1 3 2 "
 "4 1 2 1 3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 3 1 7 2 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 1 1 "
 "1 1 1 1 1 6u 1 16 1 1 1 3 1 8 1 6 1 1 3 1 1 1 2 1 h 1 9 m 1 c 3 3 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 2 2 2 1 1 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 9 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 12 1c 1 26w 12 1 1 5 1 mi 6 1oi a 6 17 "
 "2 3 8w 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 5 2 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 8 6 a 8 8 8 8 6 b 1 1 1 1 1 1 1 8 8 g 1c 2 3 2 6 5 3 2 6 b 4 c 5 "
 "5 3 2 6 89 1 3 2 6 1 19 g j 1 mq q 1f4 1c 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 8 3 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 4 1 "
 "nyl 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3r 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 a 1 1 1 1 2 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 5 1 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 o 1 oq 28 "
 "fnk 7 c 5 sp q xx 14 3s 10 4c b 1 f 1 7 1 2 1d6 1f 4d m 27u w gw0 w 1s p o5j y "},
{" Changes_When_Casemapped CWCM ",
 "1t q 6 q 1m 1 a n 1 v 1 1s 1 2c 1 s 2 e 2 2 1 1 4 2l 1 i 6 r 1 2 1 1 1 2 3 2 1 4 1 5 2 1 1 2 2 "
 "1 7 1 2 1 1 2 3 6 5 1 a 2 4m 1 16 4 2 2 3 3 1 1 6 1 1 3 1 1 1 k 1 1b 3 x 1 5 1 3p 8 4m 1 12 a "
 "13 26w 12 1 1 5 1 2 17 2 3 io 2e 2 6 1oi b 5 17 2 3 55 1 3 1 g 1 35 4c 2 1 1 3a 2 6 2 12 2 6 2 "
 "8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 4 2 6 4 d 5 3 1 7 89 1 3 2 6 1 r 1 h w 3 2 mp 1g 1ee "
 "35 1 2 1 2 7 2u 7 4 3 2 c 12 1 1 5 1 nwy 1a i s 3q e 2 1q 9 f 3 3 2 5 1 p 1 19 o 2 nw 1 s 28 "
 "fnk 7 c 5 sp q 6 q x1 28 2o 10 4 10 38 b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 1c3 1f d 1f 2l m a m 26y "
 "1s gv4 1s w p 2 p o4s 1w "},
{" Changes_When_Lowercased CWL ",
 "1t q 2t n 1 7 x 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 3 2 4 1 2 1 "
 "3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 3 1 7 2 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 1 1 1 1 1 1 "
 "1 81 1 1 1 3 1 8 1 6 1 1 3 1 1 1 2 1 h 1 9 z 1 8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "5 1 2 1 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 12 289 12 1 1 5 1 k2 2e 1oz 1 6 17 2 3 8w 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 8 6 "
 "a 8 8 8 8 6 b 1 1 1 1 1 1 1 8 8 o 8 8 8 8 8 8 5 b 5 b 4 c 5 b 5 89 1 3 2 6 1 19 g j 1 mq q 1f4 "
 "1c 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 8 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 4 1 nyl 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 3r 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 a 1 1 1 1 2 1 1 1 1 1 1 "
 "1 1 4 1 1 1 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 o 1 h7v q xx 14 3s 10 4c b 1 f 1 7 1 2 1d6 1f 4d m "
 "27u w gw0 w 1s p o5j y "},
{" Changes_When_NFKC_Casefolded CWKCF ",
 "1t q 1x 1 7 1 1 1 2 1 1 1 2 4 2 3 1 3 1 n 1 8 w 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 2 1 1 1 1 1 1 3 1 1 1 1 1 1 1 2 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 "
 "1 1 2 1 1 1 2 1 3 2 4 1 2 1 3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 3 1 7 a 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 4 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 "
 "1 1 1 1 1 1 1 2p 9 v 6 2 5 2j 2 1 3 9 1 w 1 1 1 1 1 1 1 3 1 3 2 4 7 1 1 1 2 1 h 1 9 m 1 c 8 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 2 1 1 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 12 1c 1 44 1 2g "
 "4 kf 8 3g 2 1 1 2b 1 2 1 y 3 2 1 71 2 k5 1 3j 1 14 2 1a 1 1i 1 9 1 4 1 4 1 4 1 c 1 9 1 1 5 7 1 "
 "h 1 9 1 4 1 4 1 4 1 c 1 6e 12 1 1 5 1 1a 1 2q 2 if 6 qe 2 2d 5 vk a 6 17 2 3 30 3 1 b 1 i 1 s d "
 "1 y 11 1s 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 5 2 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 8 6 a 8 8 8 8 6 b 1 1 1 1 1 1 1 8 8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "2 1c 2 3 2 e 2 9 3 1 4 4 1 3 3 1 4 8 2 3 2 8 1 g 1 1 5 1 c 3 3 6 3 2 1 2 4 1 1 1 8 3 d 1 7 j 2 "
 "r 1 d b 1 2f 4 1 3 1 b 1 2 2 5 2 3 1 1 1 1 1 1 1 4 1 b 1 6 4 5 6 1c 3 1 5 1 4i 2 1 2 6w 2 8l 3v "
 "10h 1 2v 3 2t 1 83 1c 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 6 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 4 1 3g 1 8f 1 2b 1 c 5y "
 "16 1 1h 1 1 3 2o 2 2 1 2n 1 1d 2m 3 e 2o v 1 14 8 1b 1 ao mkg 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 2 3o 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 1 2 1 "
 "1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 5 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 k 5 2 2 o2 4 9 1 6 28 f9c 7i 2 1 1 1 2 a "
 "1 1 1 1 2 2 3 1w 2 2y 12 7 c 5 5 1 1 o 1 5 1 1 1 2 1 2 1 30 x a3 i 1s 2 1i 14 d 3 q m l 2 c 1 j "
 "1 4 4 3 1 1 1 3r 2 1 1 5a 3 6 2 6 2 6 2 3 3 7 1 7 1 9 sn 14 3s 10 4c b 1 f 1 7 1 2 dn 5 1 16 1 "
 "9 xx 1f 4d m 27u w gw0 w 1s p fdz 4 376 10 v8 7 e 8 1s 6 fz 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 "
 "1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 1e 1m8 1q 1oy y ym 4 1 r 1 2 1 1 2 1 1 a 1 4 1 "
 "1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 "
 "5 1 h g4 b 5 v 1 w q 3 z 1 33 3 d 18 4 9 7 2 1we a 1ds6 f2 fheq 35s "},
{" Changes_When_Titlecased CWT ",
 "2p q 1m 1 15 o 1 8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 3 1 5 1 "
 "2 1 3 3 2 1 2 1 1 1 1 1 2 1 4 1 2 1 3 1 1 1 2 1 3 1 1 1 4 1 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 2 2 1 1 4 1 1 1 1 1 "
 "1 1 1 6 1 2 1 1 1 2 3 2 1 4 1 5 2 1 1 2 2 1 7 1 2 1 1 2 3 6 5 1 a 2 4m 1 17 1 1 1 3 1 3 3 i 1 r "
 "z 1 2 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 1 2 1 2 1 1g 1c 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1d 13 "
 "2uo 6 1oi 9 1 1 6m 1 3 1 g 1 36 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 6 a 8 8 8 8 6 a 8 8 8 8 e 2 8 8 8 8 8 8 5 1 2 6 1 3 "
 "3 1 2 8 4 2 2 8 8 a 3 1 2 9i 1 x g 4 1 nf q 1fq 1c 1 1 3 2 1 1 1 1 1 1 6 1 2 1 a 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 "
 "4 1 c 12 1 1 5 1 nwz 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 j 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3r 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 a 1 1 1 2 1 1 1 1 1 1 1 1 1 4 1 4 1 1 2 2 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 b 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 q 1 "
 "nw 1 s 28 fnk 7 c 5 tl q y5 14 3s 10 4b b 1 f 1 7 1 2 1dv 1f 3h m 27u w gw0 w 1n p o5q y "},
{" Changes_When_Uppercased CWU ",
 "2p q 1m 1 15 o 1 8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 3 1 5 1 "
 "2 1 3 3 2 1 2 1 1 1 1 1 2 1 4 1 2 1 3 1 1 1 2 1 3 1 1 1 5 2 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 2 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 2 2 1 1 4 1 1 1 1 1 1 1 "
 "1 6 1 2 1 1 1 2 3 2 1 4 1 5 2 1 1 2 2 1 7 1 2 1 1 2 3 6 5 1 a 2 4m 1 17 1 1 1 3 1 3 3 i 1 r z 1 "
 "2 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 1 2 1 2 1 1g 1c 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1d 13 288 "
 "17 2 3 l4 6 1oi 9 1 1 6m 1 3 1 g 1 36 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 6 a 8 8 8 8 6 a 8 8 8 8 e 2 1h 1 2 4 1 1 1 3 "
 "3 1 2 4 1 3 4 2 2 8 8 a 3 1 2 4 1 9d 1 x g 4 1 nf q 1fq 1c 1 1 3 2 1 1 1 1 1 1 6 1 2 1 a 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "8 1 1 1 4 1 c 12 1 1 5 1 nwz 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 j 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3r 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 a 1 1 1 2 1 1 1 1 1 1 1 1 1 4 1 4 1 1 2 2 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 b 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 q 1 nw 1 s 28 fnk 7 c 5 tl q y5 14 3s 10 4b b 1 f 1 7 1 2 1dv 1f 3h m 27u w gw0 w 1n p o5q y "},
{" Dash ",
 "19 1 124 1 1f 1 2td 1 sl 1 1l5 6 1p 1 13 1 f 1 au 1 2dg 1 2 1 v 2 4 1 s 1 ce 1 j 1 33 1 14ls 2 "
 "11 1 a 1 4p 1 2u8 1 8u 1 "},
{" Default_Ignorable_Code_Point DI ",
 "4t 1 ip 1 jw 1 282 2 18z 2 2d 5 1kr 5 q 5 1d g 3ck 1 14ez g 6n 1 4g 1 27 9 119j 4 43z 8 h405 "
 "35s "},
{" Deprecated Dep ",
 "95 1 10p 1 1s3 1 1 1 1m1 2 1qd 6 jd 2 jh06 1 "},
{" Diacritic Dia ",
 "2m 1 1 1 1z 1 6 1 4 1 2 2 dz 4f 1 8 5 6 h 2 4 1 9 2 71 5 5t 1 1j 19 1 1 1 2 1 2 1 1 3n 8 4 2 3q "
 "2 4 2 3 3 1v r 2j b 1m b y 2 3i 8 15 a g s 1p 1 g 1 3 4 s 1 22 1 g 1 32 1 g 1 32 1 g 1 1b 3 1o "
 "1 g 1 7 1 3b 1 32 1 g 1 32 1 g 1 31 2 g 1 3g 1 33 1 c 6 1 1 2z 1 d 5 23 2 r 1 1 1 1 1 4 2 1u 3 "
 "1 2 1q 1 34 1 1 2 14 2 4 5 p 7 1 1 a 2 jl 3 qc 2 u 1 44 b 9 1 9n 3 84 1 k 8 2 1 1c f 2 b 3 f 2 "
 "c 20 1 f 1 12 9 1i 2 1m 1 b 2 1u 2 1s 6 2a p 4 1 6 1 2 3 1e 1r 1c 10 5 c 11 b cd 1 1 3 b 3 d 3 "
 "d 3 d 2 2k0 3 8t 1 e2 6 2x 4 2n 1 n76 1 c 2 1 1 s 2 2a 2 e y 2u 3 2u 1 6 2 c 1 11 1 47 1 r i 1l "
 "4 10 1 2n 1 c 1 10 1 45 3 1t 4 1f 1 2s 5 9 3 3k 2 fn4 1 ld g 7i 1 1 1 1b 1 19 2 1v 1 l8 1 wv 6 "
 "1 16 1 9 hp 3 4 1 4l 2 fv 6 12 1 q 5 b0 1 2 3 1y b 1d 4 5c 1 15 1 20 2 3c 2 1q 1 24 1 9 3 2w 2 "
 "4y 2 28 2 g 1 o 7 3 5 2h 3 1 2 d 2 2n 1 3 1 3f 2 6z 2 3i 1 3a 2 37 1 7h 2 76 2 4 1 4c 1 2b 1 i "
 "1 29 1 bp 1 76 1 1 2 29 1 1t 1 9z 2 n 1 44s f 8ux 1 1xc 5 1n 7 fo 2 f6 h 28 2 cn2 4 1 7 1 2 64h "
 "1a 2 n f4 3 3 6 8 8 2 7 u 4 2v6 1q 5e 7 af 1 1p 4 la 2 kg 7 31 3 1 3 "},
{" Emoji ",
 "z 1 6 1 5 a 33 1 4 1 68d 1 c 1 60 1 m 1 2i 6 f 2 a7 2 c 1 4m 1 p b 4 3 5j 1 6f 2 a 1 9 1 1m 4 1 "
 "5 9 1 2 1 2 2 2 1 4 1 2 1 1 2 2 1 3 1 3 2 8 3 5 1 1 1 5 c b 2 2 1 1 2 1 1 i 1 2 2 i 6 1 1 1 2 3 "
 "2 5 1 2 2 4 2 b 2 5 2 2 1 5 2 1 1 1 2 k 2 5 6 1 4 2 1 4 1 2 1 2 6 1 1 2 1 1 1 1 1 6 1 3 1 6 1 a "
 "2 f 1 2 1 4 1 1 1 4 3 1 1 b 2 1c 3 9 1 e 1 e 1 ac 2 cv 3 j 2 1f 1 4 1 yi 1 c 1 gp 1 1 1 2fze 1 "
 "5m 1 4g 2 c 2 e 1 2 a 23 q 1 2 n 1 k 1 2 9 l 2 4u y 2 34 2 2 1 3 2 2b 2 3 1 7b 1 1r b 6 1 o 7 2 "
 "2 8 c 1 2 4 2 1 4 2 d 2 2 1 8 2 9 1 5 3 c 3 8 3 2 1 1 1 4 1 6 1 3 1 6 2e 1c 1y 5 8 2 4 3 a 3 1 "
 "1 2 3 1 2 a 6b c 4 1 7v 1b 1 a 1 55 34 d 3 b 3 1l 1 1 4 g 2 c 4 a "},
{" Emoji_Component EComp ",
 "z 1 6 1 5 a 6ab 1 5x 1 17or 1 1c5y q e3 5 14g 4 gw30 2o "},
{" Emoji_Modifier EMod ",
 "2qrf 5 "},
{" Emoji_Modifier_Base EBase ",
 "7j1 1 63 1 g 4 2iyf 1 1o 3 2 1 2 3 39 2 2 b l j 3 1 4 3 1 3 7 1 1 1 o 1 5l 2 4 1 l 1 4 2 4u 3 3 "
 "5 2b 1 g 3 9 1 b 1 fz 1 2 1 8 8 6 1 9 a 2 3 1k 1 1p 2 1 2 1 1 h 3 1 d 6d 3 16 9 "},
{" Emoji_Presentation EPres ",
 "6xm 2 5p 4 3 1 2 1 eh 2 l 2 1e c 17 1 j 1 d 1 8 2 h 2 5 2 8 1 5 1 l 1 7 2 1 1 4 1 2 1 7 1 4 2 s "
 "1 z 1 1 1 4 3 1 1 1p 3 o 1 e 1 nv 2 1f 1 4 1 2hf2 1 5m 1 5a 1 2 a 23 q 1 1 o 1 k 1 2 5 1 3 l 2 "
 "4u x c 9 1 1y 1 m c 17 4 5 c h 3 1 3 1z 1 1 1 57 2 1r d 4 1 o i 1 q 2 d 1 2e 2d 1c 1y 6 1 3 3 2 "
 "4 3 4 b 2 7 9 6b c 4 1 7v 1b 1 a 1 55 34 d 3 b 3 1l 1 1 4 g 2 c 4 a "},
{" Extended_Pictographic ExtPict ",
 "4p 1 4 1 68d 1 c 1 60 1 m 1 2i 6 f 2 a7 2 c 1 4m 1 p b 4 3 5j 1 6f 2 a 1 9 1 1m 4 1 5 9 1 2 1 2 "
 "2 2 1 4 1 2 1 1 2 2 1 3 1 3 2 8 3 5 1 1 1 5 c b 2 2 1 1 2 1 1 i 1 2 2 i 6 1 1 1 2 3 2 5 1 2 2 4 "
 "2 b 2 5 2 2 1 5 2 1 1 1 2 k 2 5 6 1 4 2 1 4 1 2 1 2 6 1 1 2 1 1 1 1 1 6 1 3 1 6 1 a 2 f 1 2 1 4 "
 "1 1 1 4 3 1 1 b 2 1c 3 9 1 e 1 e 1 ac 2 cv 3 j 2 1f 1 4 1 yi 1 c 1 gp 1 1 1 2fze 1 13 4 2s c f "
 "2 f 1 e 2 11 a 34 2 c 2 e 1 2 a j 1k r f a 1 k 1 2 9 1 4 9 n 6 58 2 34 2 2 1 3 2 2b 2 3 1 4 5 "
 "72 1 1r b 6 1 o 7 2 2 8 c 1 2 4 2 1 4 2 d 2 2 1 8 2 9 1 5 3 c 3 8 3 2 1 1 1 4 1 6 1 3 1 6 2e 1c "
 "1y 5 8 2 h 3 1 1 6 2 d 62 12 c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 c 1b 1 a 1 55 2g 8 e 42 74 se "},
{" Extender Ext ",
 "53 1 ew 2 oe 1 c9 1 hi 1 3t 1 2h 1 kw 1 3j 1 1tv 1 1k 1 gz 1 b2 1 1w 1 3ux 1 17 5 2v 2 2l 3 lxy "
 "1 16e 1 qq 1 m 1 3t 1 30 1 l 2 gor 1 1lc 2 157 1 r 1 4 1 xz 1 85 1 38 2 du 3 y7 1 n4 1 fag 2 ws "
 "2 1 1 e 2 mdk 2 xd 1 no 3 "},
{" Grapheme_Base Gr_Base ",
 "w 2n x d 1 gi 34 8 2 6 4 7 1 1 1 k 1 68 7 4m 1 12 2 1e 2 3 1a 1 1 1 2 1 2 1 9 r 4 6 h a b 1 1 "
 "1a l g 1 2t 8 1 6 2 2 1 4 w 2 1 1 u t 2h b 1 e 17 9 7 3 o 4 1 9 1 3 1 7 f 1 p 5 1 1 b 5 w g 16 "
 "1l 1j 1 1 1 4 8 4 1 3 7 a 2 t 1 2 1 8 2 2 2 m 1 7 1 1 3 4 3 1 1 2 6 2 2 2 1 1 d 2 1 3 4 o 5 1 1 "
 "6 4 2 2 m 1 7 1 2 1 2 1 2 4 3 o 4 1 1 7 a 2 3 1 1 c 1 1 9 1 3 1 m 1 7 1 2 1 5 3 4 8 1 1 2 3 1 f "
 "2 4 c 7 1 8 2 1 8 2 2 2 m 1 7 1 2 1 5 3 1 2 1 6 2 2 2 f 2 1 3 4 i b 1 1 6 3 3 1 4 3 2 1 1 1 2 3 "
 "2 3 3 3 c 5 1 1 2 3 3 1 3 3 1 l l 6 3 1 8 1 3 1 n 1 g 3 1 3 4 j 3 1 2 2 2 4 a 7 a 1 b 1 3 1 n 1 "
 "a 1 5 3 2 2 1 1 2 n 3 1 2 4 a 1 3 e b 1 3 1 15 2 1 1 2 5 3 1 3 1 2 4 3 1 a 4 q 2 2 1 i 3 o 1 9 "
 "1 1 2 7 9 2 6 7 7 a 2 3 c 1c 1 2 b 8 8 d 11 2 1 1 1 5 1 o 1 1 1 a 1 2 9 1 2 5 1 1 9 a 2 4 w o 2 "
 "r 1 1 1 1 1 e 1 10 i 1 5 1 2 5 1d 8 1 6 1 d 11 19 4 1 6 1 2 2 2 p 2 4 3 g 4 d 1 2 2 6 1 f 1 14 "
 "1 1 5 1 2 ah 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 5 t 3 q 6 2e 2 6 2 "
 "il 3 2h 7 i d j 3 2 9 i e d 1 3 f 1g 2 1 7 8 1 2 b 9 3 a 6 a 6 b 5 a 6 2h 7 5 2 y 1 1 5 1y a v "
 "4 4 2 3 4 2 1 6 7 1 3 16 2 5 b 18 4 q 6 b 3 1l 2 2 3 1k 1 1 9 1 1 2 8 6 d a 6 a 6 e 2e 1c a 4 3 "
 "8 1 t 9 c 2 w 4 2 6 1k 1 1 2 3 1 1 d 1c 8 2 5 f 3 1q 5 17 2 b b 1 d 1 7 4 1 6 1 3 2 1 5 5c 1s "
 "7q 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 1 b 5 o 7 1d g 2 2 r 1 d 3 y "
 "1q 3w 4 ii m b l 1ec 2 ah 3 2 5 19 1 1 5 1 2 1k 7 2 f n 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 x 2m y "
 "q 1 2h c 5y q 1m 6 g 1 2e 4 2t 5 17 1 2m 1 2e 9 1c 1 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "h9 3 1j 9 9o k 1b 4 1 a w 2 28 2 6 8 65 k h 1 3 1 4 1 p 2 5 4 a 6 1k 8 1w a c o d 1 12 8 p b 1 "
 "c u 6 1c 1 2 4 2 2 2 1 d 1 b 4 7 1 p 1 15 6 2 2 2 b 3 1 8 1 1 2 a 2 w 1 1f 1 1 3 2 2 5 2 1 1 1 "
 "o h 2 8 b 6 2 6 2 6 9 7 1 7 1 1o 4 39 1 2 1 4 3 a 6 35s 0 35s 0 2as c n 4 1d 6is a6 2 2y 12 7 c "
 "5 5 1 1 o 1 5 1 1 1 2 1 2 1 i2 w g g a m z 1 j 1 4 4 5 1 3r 4 4d 2 v 3 6 2 6 2 6 2 3 3 7 1 7 d "
 "2 2 c 1 q 1 j 1 2 1 f 2 e y 3f 5 3 4 19 3 2g 1 d 3 1 1b 19 3n t 3 1d g r 4 10 9 u 5 12 a u 1 11 "
 "4 e 16 4e 2 a 6 10 4 10 4 14 8 1g b c 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 "
 "9 1x 6 2 1 1 18 1 2 3 1 2 n 1 20 8 9 1c j 1 2 5 x 3 r 5 r 12 1k 4 k 2 1b f 4 1 3 1 t a 9 7 9 7 "
 "1s w 11 6 c 9 1i 3 t 2 r 5 q 7 4 c 7 28 21 1j 1f d 1f 7 16 c a 6 12 8 o 8 2 5s v 1 16 3 1 2 2 g "
 "6 8 9 13 14 8 m b 9 m i 4 4 12 s k n 9 1 1 1i f 7 4 u 1 2 2 1 c 1d 4 2 2 2 1 4 e p 7 a 9 10 5 1 "
 "9 i 8 z 1 3 b 1g 9 1 1 8 4 2 1 g 1 k b i 1 s 3 2 4 6 1 2 1r 7 1 1 1 4 1 f 1 b 6 1b 1 3 d a 8 2 "
 "1 8 2 2 2 m 1 7 1 2 1 5 3 1 1 1 1 4 2 2 2 2 3 1 c 7 s a 1 1 2 1 1 12 1 1 1 2 f 1 1 2 3 1 1 3 1 "
 "2 13 1k 8 2 3 1 1 l 1 1 1 3 u 1c 1 2 6 1 1 2 1 1 2 1 2 4 8 a 4m 1b 1 2 6 4 2 1 2 r 10 1f 8 2 1 "
 "1 2 4 b a 6 d j 17 1 1 1 2 8 2 6 a 6 k s r 3 1 1 2 4 1 9 n 55 1b 9 1 2 1 2s 2b c 8 2 1 2 8 1 2 "
 "1 o 1 5 1 2 6 4 1 3 9 a 1y 8 2 16 8 4 1 4 r 1 a 14 6 2 4 8 9 1 6 2 3 1a d 1 2 9 d 21 7 a 2f 1 3 "
 "1 1 1 2g y e a 6 9 1 12 e 1 1 6 a t 3 w p 1 7 1 2 1 23 7 1 2 1 12 l 1 9 a 6 6 1 2 1 11 4 2 1 1 "
 "1 1 7 a 6 18 4 a 6u j 2 4 9 f 1 10 8 2 3 n 2e 1 f 1e d pn 2u 33 1 5 b 5g 218 2r d ts h 6 p 32z "
 "5 g7 5a1 u c 3 3 a 1c6 ft 7 v 1 a 4 29 1 a 6 u 7 1 a 1c 7 f a a 1 7 1 l 5 j c0 1m 5i 2j 5 p 2 p "
 "18 23 5 1k b d 1s 4 e 5 9 35s 0 2ja 15 w 2p 37 6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 "
 "d 3 9 7 a 2 1 2 1 31c 71 3 c4 6 n f h 2n 38 1o 6u a 13 2 1o 5 3 m 2 7 u 4 1p l 1u 3 1 3e k c k "
 "c 2f 9 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 "
 "2 fm 1j 4 1e 8 1 e 1 7 vo v 6 6 79 1q 42 19 a 7 2 a 4 2 8w u i 18 4 a 5 1 cw s 4 a 5y u 2 b 4 1 "
 "5c v 1 3 1 2 1 7 2 5 9 2 68 7 1 4 1 2 1 f 1 5h 2 9 1c 1w 7 1 4 a 4 2 lt 1w 24 1p 5e 4 1 r 1 2 1 "
 "1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 "
 "1 1 a 1 h 5 3 1 5 1 h 1g 2 7i 18 4 2s c f 2 f 1 f 1 11 a 4u 1k t d 18 4 9 7 2 e 6 4a rd 3 h 3 d "
 "3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 e 2 d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v "
 "sl 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s "
 "0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" Grapheme_Extend Gr_Ext ",
 "lc 34 7n 7 7b 19 1 1 1 2 1 2 1 1 20 b 1c l g 1 2t 7 2 6 2 2 1 4 z 1 u r 2j b 1m 9 9 1 o 4 1 9 1 "
 "3 1 5 17 3 1n 9 16 o 1 w 1j 1 1 1 4 8 4 1 3 7 a 2 t 1 1m 1 1 1 2 4 8 1 9 1 a 2 q 1 2 2 1l 1 4 2 "
 "4 2 2 3 3 1 u 2 3 1 b 2 1l 1 4 5 1 2 4 1 k 2 m 6 1 1 1m 1 1 2 1 4 8 1 7 3 a 2 u 1 1n 1 1 1 c 1 "
 "9 1 14 1 3 1 1j 1 1 3 5 3 1 4 7 2 b 2 t 1 1m 1 2 2 1 1 3 3 1 4 7 2 b 2 s 2 1l 2 1 1 2 4 8 1 9 1 "
 "a 2 t 1 20 1 4 1 2 3 1 1 8 1 29 1 2 7 c 8 2q 1 2 9 b 7 21 2 r 1 1 1 1 1 1j e 1 5 1 2 5 b 1 10 9 "
 "1 2u 4 1 6 1 2 2 2 p 2 4 3 g 4 d 1 2 2 6 1 f 1 jj 3 qa 4 s 3 t 2 u 2 1s 2 1 7 8 1 2 b 9 1 19 3 "
 "1 1 39 2 y 1 3a 3 4 2 9 1 6 3 63 2 2 1 1m 1 1 7 1 1 1 1 2 8 6 a 2 1 1c 1a 2 c k 4 1c a 4 3 12 9 "
 "c 2 w 4 2 6 1k 1 1 2 3 1 1 5 1k 8 2 2 48 3 1 d 1 7 4 1 6 1 3 2 5i 1s ek 1 5f x 2da 3 3x 1 2o w "
 "fe 6 2x 2 n9w 4 1 a w 2 28 2 7k 1 3 1 4 1 p 2 5 1 47 2 q i d 1 12 8 p b 1 1 18 3 1c 1 2 4 2 2 2 "
 "1 10 1 1v 6 2 2 2 2 c 1 8 1 1b 1 1f 1 1 3 2 2 5 2 1 1 16 2 8 1 6m 1 2 1 4 1 fn4 1 kh g g g a6 2 "
 "gt 1 6a 1 45 5 1ae 3 1 2 5 4 14 3 4 1 4l 2 fx 4 1t 5 8t 2 25 6 1y b 1d 4 3f 1 1i f 15 1 2 2 a 3 "
 "1d 4 2 2 7 1 1p 3 10 5 1 8 1q 1 c 2 1g 9 1 1 8 4 2 1 2n 3 2 4 6 1 2 1 4d 1 3 8 l 2 1l 2 1 1 1 1 "
 "c 1 9 1 e 7 3 5 1v 1 2 6 1 1 2 1 1 3 4 3 1 1 e 2 2d 8 2 3 1 1 n 1 29 1 2 6 1 1 2 1 1 2 1 2 6j 1 "
 "2 4 6 2 1 2 r 2 2d 8 2 1 1 2 2y 1 1 1 2 8 2t 1 1 1 2 4 1 5 77 9 1 2 6t 1 a 4 4 1 40 4 2 2 4 1 w "
 "a 14 6 2 4 8 1 9 6 2 3 1a d 1 2 5i 1 1 3 1 1 5l 7 1 6 1 1 2a m 2 7 1 2 1 2 3e 6 3 1 1 2 1 7 1 1 "
 "20 2 3 1 1 1 9n 2 b 2 1g 5 5 3 n 1 44l 1 6 f 8ug c 3 3 1xc 5 1n 7 t4 1 1r 4 29 1 b 2 f57 2 3mp "
 "1a 2 n f2 5 3 6 8 8 2 7 u 4 44 3 1iz 1j 4 1e 8 1 e 1 m 5 1 f 11s 7 1 h 2 7 1 2 1 5 2s 1 4g 7 af "
 "1 1p 4 e4 4 72 2 6r 1 2 1 7 2 5 1 d6 7 31 7 gzbp 2o 3k 6o "},
{" Hex_Digit Hex ",
 "1c a 7 6 q 6 1eax a 7 6 q 6 "},
{" ID_Continue IDC ",
 "1c a 7 q 4 1 1 q 1b 1 a 1 1 1 2 1 5 n 1 v 1 cq 4 c e 5 7 1 1 1 h 39 1 2 2 4 1 1 6 5 1 1 1 k 1 "
 "2b 1 3v 1 5 2 4m 1 12 2 1 6 15 8 19 1 1 1 2 1 2 1 1 8 r 4 4 t b 5 22 4 2u 1 8 2 a 1 j 2 1 g 1n "
 "2 2t e 1i 4 1 2 1 2 1a i s 4 b 5 o 1 7 7 23 1 3l 2 a 1 j 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 "
 "1 4 2 1 5 2 c a 1 1 1 2 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 5 4 2 2 3 3 1 7 4 1 1 7 g b 3 1 9 1 "
 "3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 a 9 7 1 3 1 8 2 2 2 m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 "
 "5 2 a 1 1 g 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 1 6 1 e a g d 1 3 1 n 1 g 2 9 1 "
 "3 1 4 7 2 1 3 1 2 2 4 2 a g 4 1 8 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 3 1 4 2 a 1 3 c d 1 3 1 1f "
 "1 3 1 5 5 4 7 5 2 a a 6 1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 2 d 1m 5 f 1 a 13 2 1 1 1 "
 "5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 1 n 2 6 a b 1 1 1 1 1 4 a 1 10 4 k 1 i 1 10 9 1 1l 22 6 26 "
 "2 12 1 1 5 1 2 17 1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 3 9 9 e "
 "g g 2e 2 6 3 h8 2 h 1 q 5 23 3 b 7 m 9 m b k c d 1 3 1 2 c 2c 3 1 4 2 2 a x 3 1 b 6 2h 7 17 5 "
 "1y a v 1 c 4 c a 14 2 5 b 18 4 q 6 b 11 s 4 1r 1 t 2 b 6 a d 1 8 e 1 v 2 c k 25 3 a h 9 c 38 c "
 "1k 8 a 3 1d 2 b 5 17 2 3 g 3 1 13 5 eu 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 "
 "4 2 6 4 d 5 3 1 7 f 2 1d 2 j 1 s 1 d 1 g d 1f d 4 1 3 c h 1 4 1 2 a 1 1 2 6 6 1 1 1 1 1 1 g 2 4 "
 "5 5 4 1 h 15 22f 6d 6 9 c 12 1 1 5 1 2 1k 7 1 f o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 w ed 3 p f "
 "1 5 2 5 4 2e 2 7 1 2n 5 17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 1al 1v "
 "1a 2 7h 3 s k 1c 4 a 1 37 11 9 2 2v 2 2a k 1j 4 1 j 1g c 1y a a 6 o 3 1 1 1d 2 10 c t 3 1t e b "
 "6 v 1 1j 9 e 2 a 6 n 3 21 o 3 2 g 2 5 a 6 2 6 2 6 9 7 1 7 1 17 1 e 6 3f 1 2 2 a 6 35s 0 35s 0 "
 "2as c n 4 1d 6is a6 2 2y 12 7 c 5 5 c 1 d 1 5 1 1 1 2 1 2 1 30 x a3 i 1s 2 1i 14 c 4 g g g 3 2 "
 "o 3 w 5 1 3r j a 7 q 4 1 1 q a 2i 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 e y 3f 1x 1h 3s 1 3m t "
 "3 1d f 1 v w d u 5 17 5 u 2 10 4 8 1 5 16 4e 2 a 6 10 4 10 4 14 8 1g c b 1 f 1 7 1 2 1 b 1 f 1 "
 "7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n a n 9 v 1t j 1 2 a m a q 6 q 12 "
 "1k 6 2 1s 4 1 2 5 8 1 3 1 t 2 3 4 1 w t 3 t z 8 1 u p 1i a m a j d i 32 21 1j 1f d 1f d 14 8 a "
 "6 12 3 5 1 n 6y 16 1 2 3 2 g 6 1e z a 1 8 x v m 16 l r n 9 1z v g 9 1o 7 1 d p 7 a 6 1h 1 a 4 4 "
 "8 10 2 1 9 1x 4 4 1 d 1 1 z i 1 11 6 4 1q 7 1 1 1 4 1 f 1 a 7 1n 5 a 6 4 1 8 2 2 2 m 1 7 1 2 1 "
 "5 1 a 2 2 2 3 2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 1 8 d 2 t 23 5 a 4 4 u 1y 1 "
 "1 8 a 4m 1i 2 9 n 6 y 1t 3 1 b a 12 1l 7 a 6 k s r 2 f 4 a 6 7 55 1n 2t 22 l 8 2 1 2 8 1 2 1 u "
 "1 2 2 9 c a 1y 8 2 1a 2 8 1 2 r 1r 8 1 8 22 3 1 i 21 2v 8 2g x f a 6 9 1 19 1 9 f a o u 2 m 1 e "
 "21 7 1 2 1 18 3 1 1 2 1 9 8 a 6 6 1 2 1 11 1 2 1 6 7 a 6 18 4 a 6u n 9 h 1 15 3 5 d b 2d 1 27 "
 "pm 2u 33 h 5g 218 2p f ts g m a 32z 5 g7 5a1 1m 1c6 ft 7 v 1 a 6 27 1 a 6 u 2 5 b 1j 9 4 c a 9 "
 "l 5 j c0 19 3 a 5i 1s w p 2 p 18 23 4 1l 7 h 1s 2 1 2 b 7 9 35s 0 2ja 15 w 2p 37 6pp 4 1 7 1 2 "
 "1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 3 2 381 a ee 1a 2 n f2 5 3 6 8 8 2 7 u 4 44 3 cb "
 "2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 v 1 p 1 "
 "v 1 p 1 v 1 p 1 v 1 p 1 8 2 1e e8 1j 4 1e 8 1 e 1 m 5 1 f uo v 6 6 5x 7 1 h 2 7 1 2 1 5 5 1q x "
 "1 34 19 3 e 2 a 4 1 8x v h 1m d2 16 5y 17 5h v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h b 7 15 24 4 a x2 4 "
 "1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 "
 "1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 2lw a sm 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 8a f62u 6o "},
{" ID_Start IDS ",
 "1t q 6 q 1b 1 a 1 4 1 5 n 1 v 1 cq 4 c e 5 7 1 1 1 3l 5 1 2 2 4 1 1 6 1 1 3 1 1 1 k 1 2b 1 3v 8 "
 "4m 1 12 2 1 6 15 1z r 4 4 19 17 z 2 1 2r 1 1 f 2 7 2 a 3 2 1 g 1 1 u t 2h b 1 o x 9 2 4 1 5 m 4 "
 "1 9 1 3 1 n p 7 b 5 o 1 7 g 16 1m 1i 3 1 i 1 7 a f g 4 8 2 2 2 m 1 7 1 1 3 4 3 1 g 1 d 2 1 3 e "
 "2 a 1 8 6 4 2 2 m 1 7 1 2 1 2 1 2 v 4 1 1 j 3 g 9 1 3 1 m 1 7 1 2 1 5 3 1 i 1 f 2 n 1 b 8 2 2 2 "
 "m 1 7 1 2 1 5 3 1 u 2 1 3 f 1 h 1 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c m 1 1g 8 1 3 1 n 1 g 3 1 "
 "q 3 1 2 2 2 u 1 4 8 1 3 1 n 1 a 1 5 3 1 u 3 1 2 f 2 h 9 1 3 1 15 2 1 g 1 5 3 8 3 o 6 5 i 3 o 1 "
 "9 1 1 2 7 1m 1c 1 2 c 7 1m 2 1 1 1 5 1 o 1 1 1 a 1 2 9 1 2 5 1 1 l 4 w 1 1r 8 1 10 r 5 37 17 k "
 "1 g 6 4 4 3 1 3 2 7 3 4 d c 1 h 12 1 1 5 1 2 17 1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 "
 "4 2 f 1 1l 1 4 2 1v 11 g g 2e 2 6 3 h8 2 h 1 q 5 23 3 b 7 i d j e i e d 1 3 f 1g z 1 4 1 1v 2h "
 "7 15 1 1 5 1y a v 1d u 2 5 b 18 4 q 1i n 9 1h 2a 1 2l 1b h 8 1i u d 2 a 18 q 10 15 3 a 10 2 b 5 "
 "17 2 3 15 4 1 6 1 2 3 1 5 5c 1s 7q 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 4 2 "
 "6 4 d 5 3 1 7 38 1 d 1 g d 2t 1 4 1 2 a 1 1 2 6 6 1 1 1 1 1 1 g 2 4 5 5 4 1 h 15 22f 6d 6 4 3 2 "
 "c 12 1 1 5 1 2 1k 7 1 g n 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 fa 3 p 9 7 5 2 5 4 2e 4 5 1 2i 1 4 5 "
 "17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 1al 1v 1a 2 7h 3 g a 2 k 1b g v "
 "2 28 13 9 2 2v 2 2a k h 1 3 1 4 1 n t 1g e 1e 1q 6 3 1 1 2 b s a n p t 7 1b s 1 g 5 1 a a 5 1 "
 "15 n 3 1 8 k n 3 1 3 1e 1 1 3 2 2 5 2 1 1 1 o 3 2 b 7 3 c 6 2 6 2 6 9 7 1 7 1 17 1 e 6 37 t 35s "
 "0 35s 0 2as c n 4 1d 6is a6 2 2y 12 7 c 5 5 1 1 a 1 d 1 5 1 1 1 2 1 2 1 30 x a3 i 1s 2 1i 14 c "
 "38 5 1 3r 10 q 6 q b 2h 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 e y 3f 1x 1h 7f t 3 1d 1b w d u 5 "
 "12 a u 2 10 4 8 1 5 16 4e i 10 4 10 4 14 8 1g c b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 "
 "o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n a n 9 v 1t j 1 2 a m a q 6 q 12 1k 6 2 1s 1 f 4 1 3 1 t "
 "16 t 3 t z 8 1 s r 1i a m a j d i 32 21 1j 1f d 1f d 10 12 s 9 n 6y 16 6 2 g 6 1k t a 1 8 m 16 "
 "i 1a l r n c 1h 1l 2 2 1 d 19 w p q 10 t 1 2 1 8 z 3 1 c 1c e 4 l 1 1 1 z i 1 p j 2 1r 7 1 1 1 "
 "4 1 f 1 a 7 1b 12 8 2 2 2 m 1 7 1 2 1 5 3 1 i 1 c 5 u a 1 1 2 1 1 12 1 1 p 1 1 1 18 1h i 4 k 3 "
 "u 1c k 2 1 1 54 1b 15 4 10 1c k 1 1n 17 d 1 1z r 11 7 55 18 38 1s v 8 2 1 2 8 1 2 1 o f 1 1 1 "
 "2m 8 2 13 g 1 1 1 s 1 a 14 7 1 l 1 b 1a j 1 i 21 5j x v 9 1 11 h 1 1d u 34 7 1 2 1 12 l 1 p 6 1 "
 "2 1 w e 1 n 18 78 j f 1 1 d 1 y 3g 1 27 pm 2u 33 h 5g 218 2p f ts h 6 p 32z 5 g7 5a1 u 1cy ft 7 "
 "v h 27 h u i 1c g 4 v l 5 j c0 19 5v 1s w p 2 p 18 23 5 1 1u d 1s 2 1 1 e 5 9 35s 0 2ja 15 w 2p "
 "37 6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 4me 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 "
 "1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 8 1f8 "
 "v 6 6 79 1q 42 19 a 7 g 1 8x u i 18 dg s 6c u 2 1 5r v 1 3 1 2 1 7 2 5 9 2 68 7 1 4 1 2 1 f 1 "
 "5h 1n 1w 7 1 xg 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 "
 "1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 3es 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 "
 "8a "},
{" Ideographic Ideo ",
 "9hi 2 p 9 e 3 qt 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 e8 hkw a6 2 2y n4a 1 d 5 9 35s 0 "
 "2ja 15 w 2p 37 70d b0 f7o 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s "
 "0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" IDS_Binary_Operator IDSB ",
 "9gw 2 2 a dt 1 "},
{" IDS_Trinary_Operator IDST ",
 "9gy 2 "},
{" Join_Control Join_C ",
 "6bw 2 "},
{" Logical_Order_Exception LOE ",
 "2tc 5 3f 5 25s 3 2 1 smy 2 2 1 1 2 "},
{" Lowercase Lower ",
 "2p q 1b 1 a 1 4 1 10 o 1 8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 "
 "3 2 4 1 2 1 3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 2 2 3 6 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 "
 "1 1 1 1 1 1 1 1x 2 z 7 2 u 5 2o 1 17 1 1 1 3 1 2 4 i 1 r z 1 2 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 5 1 1 2 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 9 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1c 15 287 17 1 4 l4 6 1oi 9 1 1 39 5c 1t 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 9 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 9 8 6 a 8 8 8 8 6 a 8 8 8 8 e 2 8 8 8 8 8 8 5 1 2 6 1 3 3 1 2 8 4 2 2 8 8 a 3 1 2 3d 1 "
 "d 1 g d 31 1 3 2 3 1 r 1 4 1 4 1 2 2 8 4 4 1 x g 4 1 nf q 1fq 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 "
 "8 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 2 7 1 1 1 4 1 c 12 1 1 5 1 nwz 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 3p 1 "
 "1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 a 1 1 1 1 2 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 3 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 l 4 1 1 1 3 mt 17 1 e 6 28 fnk 7 c 5 tl q y5 14 3s 10 4b b 1 f 1 7 1 2 cj 1 "
 "2 3 1 16 1 9 zp 1f 3h m 27u w gw0 w 1n p k06 q q 7 1 i q q q 4 1 1 1 7 1 b q q q q q q q q q q "
 "q q q q q q q s s p 1 6 q p 1 6 q p 1 6 q p 1 6 q p 1 6 1 1 1f8 a 1 k 6 6 79 1q 1pw y "},
{" Math ",
 "17 1 g 3 v 1 t 1 1 1 19 1 4 1 11 1 v 1 k8 3 2 1 q 2 2 3 en 3 559 1 r 3 b 1 3 1 d 1 e 4 l 5 b 5 "
 "1t d 4 1 3 2 4 5 i 1 4 1 2 a 1 1 2 6 6 1 3 2 2 2 1 3 1 6 3 e 1 1 1w o 1 6 1 2 4 2 4 w 1 1 6 2 e "
 "7g 8 4 k 2 2i 1 u r 1 1 o 1 b 7 cd 2 c a 4 6 4 2 2 2 3 5 e 1 1 1 2 6 b 8 5 2 1l 1 1 1 t 4 9 3 "
 "9c 1s 74 e8 1c l 2 6 1524 1 mv 6 1 1 4i 1 g 3 t 1 1 1 t 1 1 1 3n 1 6 4 2ox 2 1274 1 zz 2d 1 1z "
 "1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 1e 4cg 4 1 r 1 2 1 "
 "1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 "
 "1 1 a 1 h 5 3 1 5 1 h 1g 2 1y6 9 "},
{" Noncharacter_Code_Point NChar ",
 "1e4w w em 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 1eke 2 "
 "1eke 2 1eke 2 1eke 2 1eke 2 "},
{" Pattern_Syntax Pat_Syn ",
 "x f a 7 q 4 1 1 q 4 y 7 1 1 1 2 1 1 1 2 4 1 4 1 3 1 n 1 v 1 654 o 8 f 2 j 1 a 8h k0 4g hi u vg "
 "e8 3k ap 3 4 p f 1 14i5 2 79 2 "},
{" Pattern_White_Space Pat_WS ",
 "9 5 i 1 2s 1 688 2 o 2 "},
{" Quotation_Mark QMark ",
 "y 1 4 1 3n 1 f 1 670 8 p 2 2rr 1 cp 4 d 3 14pt 4 59 1 4 1 2i 2 "},
{" Radical ",
 "96o q 1 2h c 5y "},
{" Regional_Indicator RI ",
 "2qcm q "},
{" Sentence_Terminal STerm ",
 "x 1 c 1 g 1 11l 1 43 3 50 1 17 3 6u 1 1p 1 1 1 3 2 85 2 1d0 2 ly 1 4 2 lh 1 5i 2 4d 2 19 1 5 1 "
 "8q 2 9u 4 4i 2 a 2 2 2 t 3 57 2 1t 2 pw 1 n 2 9 3 2i7 3 8i 1 d 1 m 2 bx 1 n3w 1 7i 2 6b 1 3 1 "
 "am 2 2e 2 2n 1 48 2 43 3 40 2 6x 1 g86 1 2 2 1n 1 3 2 4p 1 c 1 g 1 1t 1 25w 2 zh 5 18 4 59 2 39 "
 "4 3j 3 3l 2 6 1 g 2 2g 2 1 2 30 1 8a 2 39 2 ad 2 5 f 2x 2 6x 3 ed 1 1 1 6z 2 2f 2 bo 2 j8 2 22 "
 "2 euh 2 3p 1 1t 2 b 1 fd 2 88 1 feu 1 5wo 1 "},
{" Soft_Dotted SD ",
 "2x 2 5g 1 7t 1 u 1 1g 1 k 1 8w 1 2q 1 1 1 4y1 1 1f 1 d 1 3 1 3o 1 4d 1 bp 1 5y 2 27m 1 2bol 2 "
 "1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1e 2 1om 1 8h 2 q 1 "},
{" Terminal_Punctuation Term ",
 "x 1 a 1 1 1 b 2 3 1 n2 1 8 1 e9 1 1l 1 20 1 e 1 1 3 50 1 17 b 1 1 6j 2 1i 6 1 8 v 1 79 2 z8 2 "
 "4s 1 4 6 8n 2 lx 8 lh 1 3g 3 1z 2 4d 3 3 1 13 4 2 2 8q 2 9u 4 4i 2 a 2 1 3 t 3 57 5 1q 2 pw 1 n "
 "2 9 3 2i7 3 8i 1 d 1 4 1 a 1 1 2 3 2 bw 2 n3v 2 7h 3 6b 5 am 2 2e 2 2n 1 47 3 43 3 3j 1 g 2 6x "
 "1 g86 1 2 2 1l 3 1 4 4p 1 a 1 1 1 b 2 3 1 1t 1 2 1 u2 1 1c 1 w6 1 5j 1 8m 2 48 6 1w 6 2h 4 qg 5 "
 "18 4 59 7 34 4 3j 3 3l 2 6 1 g 2 2g 5 30 1 8a 2 39 3 c 2 9y 4 3 f 2x 2 6x 3 ed 1 1 1 6z 2 2f 2 "
 "4 2 bi 3 19 1 hx 2 22 2 10r 5 dtl 2 3p 1 1t 3 a 1 fd 2 87 2 feu 1 5wn 4 "},
{" Unified_Ideograph UIdeo ",
 "a9s 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 e8 hse 2 1 1 1 2 a 1 1 1 1 2 2 3 1fpy 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha "
 "3he 35s 0 nf 5 35s 0 35s 0 8a "},
{" Uppercase Upper ",
 "1t q 2t n 1 7 x 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 3 2 4 1 2 1 "
 "3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 3 1 7 1 2 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 2 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 1 1 1 1 1 1 "
 "1 81 1 1 1 3 1 8 1 6 1 1 3 1 1 1 2 1 h 1 9 z 1 2 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 5 1 2 1 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 12 289 12 1 1 5 1 k2 2e 1oz 1 6 17 2 3 8w 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 "
 "8 6 a 8 8 8 8 6 b 1 1 1 1 1 1 1 8 8 20 4 c 4 c 4 c 5 b 4 7a 1 4 1 3 3 2 3 2 1 3 5 6 1 1 1 1 1 1 "
 "4 2 4 a 2 5 1 q g j 1 mq q 1f4 1c 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 8 3 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 4 1 nyl 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3r 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 a 1 1 1 1 2 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 "
 "1 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 o 1 h7v q xx 14 3s "
 "10 4c b 1 f 1 7 1 2 1d6 1f 4d m 27u w gw0 w 1s p k07 q q q q q q 1 1 2 2 1 2 2 2 4 1 8 q q q 2 "
 "1 4 2 8 1 7 r 2 1 4 1 5 1 1 3 7 r q q q q q q q q q q q u p x p x p x p x p x 1 3ed y 1la q 6 q "
 "6 q "},
{" Variation_Selector VS ",
 "4qz 3 1 1 19f4 g i9yo 6o "},
{" White_Space WSpace space ",
 "9 5 i 1 2s 1 q 1 4bj 1 1vj b t 2 5 1 1b 1 334 1 "},
{" XID_Continue XIDC ",
 "1c a 7 q 4 1 1 q 1b 1 a 1 1 1 2 1 5 n 1 v 1 cq 4 c e 5 7 1 1 1 h 39 1 2 3 3 1 1 6 5 1 1 1 k 1 "
 "2b 1 3v 1 5 2 4m 1 12 2 1 6 15 8 19 1 1 1 2 1 2 1 1 8 r 4 4 t b 5 22 4 2u 1 8 2 a 1 j 2 1 g 1n "
 "2 2t e 1i 4 1 2 1 2 1a i s 4 b 5 o 1 7 7 23 1 3l 2 a 1 j 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 "
 "1 4 2 1 5 2 c a 1 1 1 2 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 5 4 2 2 3 3 1 7 4 1 1 7 g b 3 1 9 1 "
 "3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 a 9 7 1 3 1 8 2 2 2 m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 "
 "5 2 a 1 1 g 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 1 6 1 e a g d 1 3 1 n 1 g 2 9 1 "
 "3 1 4 7 2 1 3 1 2 2 4 2 a g 4 1 8 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 3 1 4 2 a 1 3 c d 1 3 1 1f "
 "1 3 1 5 5 4 7 5 2 a a 6 1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 2 d 1m 5 f 1 a 13 2 1 1 1 "
 "5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 1 n 2 6 a b 1 1 1 1 1 4 a 1 10 4 k 1 i 1 10 9 1 1l 22 6 26 "
 "2 12 1 1 5 1 2 17 1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 3 9 9 e "
 "g g 2e 2 6 3 h8 2 h 1 q 5 23 3 b 7 m 9 m b k c d 1 3 1 2 c 2c 3 1 4 2 2 a x 3 1 b 6 2h 7 17 5 "
 "1y a v 1 c 4 c a 14 2 5 b 18 4 q 6 b 11 s 4 1r 1 t 2 b 6 a d 1 8 e 1 v 2 c k 25 3 a h 9 c 38 c "
 "1k 8 a 3 1d 2 b 5 17 2 3 g 3 1 13 5 eu 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 "
 "4 2 6 4 d 5 3 1 7 f 2 1d 2 j 1 s 1 d 1 g d 1f d 4 1 3 c h 1 4 1 2 a 1 1 2 6 6 1 1 1 1 1 1 g 2 4 "
 "5 5 4 1 h 15 22f 6d 6 9 c 12 1 1 5 1 2 1k 7 1 f o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 w ed 3 p f "
 "1 5 2 5 4 2e 2 2 2 3 1 2n 5 17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 1al "
 "1v 1a 2 7h 3 s k 1c 4 a 1 37 11 9 2 2v 2 2a k 1j 4 1 j 1g c 1y a a 6 o 3 1 1 1d 2 10 c t 3 1t e "
 "b 6 v 1 1j 9 e 2 a 6 n 3 21 o 3 2 g 2 5 a 6 2 6 2 6 9 7 1 7 1 17 1 e 6 3f 1 2 2 a 6 35s 0 35s 0 "
 "2as c n 4 1d 6is a6 2 2y 12 7 c 5 5 c 1 d 1 5 1 1 1 2 1 2 1 30 x 3v 6 62 i 1s 2 1i 14 a 6 g g g "
 "3 2 o 3 x 1 1 1 3 1 1 1 1 1 1 1 1 3i j a 7 q 4 1 1 q a 2i 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 "
 "e y 3f 1x 1h 3s 1 3m t 3 1d f 1 v w d u 5 17 5 u 2 10 4 8 1 5 16 4e 2 a 6 10 4 10 4 14 8 1g c b "
 "1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n a n 9 v 1t "
 "j 1 2 a m a q 6 q 12 1k 6 2 1s 4 1 2 5 8 1 3 1 t 2 3 4 1 w t 3 t z 8 1 u p 1i a m a j d i 32 21 "
 "1j 1f d 1f d 14 8 a 6 12 3 5 1 n 6y 16 1 2 3 2 g 6 1e z a 1 8 x v m 16 l r n 9 1z v g 9 1o 7 1 "
 "d p 7 a 6 1h 1 a 4 4 8 10 2 1 9 1x 4 4 1 d 1 1 z i 1 11 6 4 1q 7 1 1 1 4 1 f 1 a 7 1n 5 a 6 4 1 "
 "8 2 2 2 m 1 7 1 2 1 5 1 a 2 2 2 3 2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 1 8 d 2 "
 "t 23 5 a 4 4 u 1y 1 1 8 a 4m 1i 2 9 n 6 y 1t 3 1 b a 12 1l 7 a 6 k s r 2 f 4 a 6 7 55 1n 2t 22 "
 "l 8 2 1 2 8 1 2 1 u 1 2 2 9 c a 1y 8 2 1a 2 8 1 2 r 1r 8 1 8 22 3 1 i 21 2v 8 2g x f a 6 9 1 19 "
 "1 9 f a o u 2 m 1 e 21 7 1 2 1 18 3 1 1 2 1 9 8 a 6 6 1 2 1 11 1 2 1 6 7 a 6 18 4 a 6u n 9 h 1 "
 "15 3 5 d b 2d 1 27 pm 2u 33 h 5g 218 2p f ts g m a 32z 5 g7 5a1 1m 1c6 ft 7 v 1 a 6 27 1 a 6 u "
 "2 5 b 1j 9 4 c a 9 l 5 j c0 19 3 a 5i 1s w p 2 p 18 23 4 1l 7 h 1s 2 1 2 b 7 9 35s 0 2ja 15 w "
 "2p 37 6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 3 2 381 a ee 1a 2 n f2 5 3 6 8 "
 "8 2 7 u 4 44 3 cb 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g "
 "2 p 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 8 2 1e e8 1j 4 1e 8 1 e 1 m 5 1 f uo v 6 6 5x 7 1 h 2 "
 "7 1 2 1 5 5 1q x 1 34 19 3 e 2 a 4 1 8x v h 1m d2 16 5y 17 5h v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h b "
 "7 15 24 4 a x2 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 "
 "1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 2lw a sm 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 "
 "35s 0 8a f62u 6o "},
{" XID_Start XIDS ",
 "1t q 6 q 1b 1 a 1 4 1 5 n 1 v 1 cq 4 c e 5 7 1 1 1 3l 5 1 2 3 3 1 1 6 1 1 3 1 1 1 k 1 2b 1 3v 8 "
 "4m 1 12 2 1 6 15 1z r 4 4 19 17 z 2 1 2r 1 1 f 2 7 2 a 3 2 1 g 1 1 u t 2h b 1 o x 9 2 4 1 5 m 4 "
 "1 9 1 3 1 n p 7 b 5 o 1 7 g 16 1m 1i 3 1 i 1 7 a f g 4 8 2 2 2 m 1 7 1 1 3 4 3 1 g 1 d 2 1 3 e "
 "2 a 1 8 6 4 2 2 m 1 7 1 2 1 2 1 2 v 4 1 1 j 3 g 9 1 3 1 m 1 7 1 2 1 5 3 1 i 1 f 2 n 1 b 8 2 2 2 "
 "m 1 7 1 2 1 5 3 1 u 2 1 3 f 1 h 1 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c m 1 1g 8 1 3 1 n 1 g 3 1 "
 "q 3 1 2 2 2 u 1 4 8 1 3 1 n 1 a 1 5 3 1 u 3 1 2 f 2 h 9 1 3 1 15 2 1 g 1 5 3 8 3 o 6 5 i 3 o 1 "
 "9 1 1 2 7 1m 1c 1 1 d 7 1m 2 1 1 1 5 1 o 1 1 1 a 1 1 a 1 2 5 1 1 l 4 w 1 1r 8 1 10 r 5 37 17 k "
 "1 g 6 4 4 3 1 3 2 7 3 4 d c 1 h 12 1 1 5 1 2 17 1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 "
 "4 2 f 1 1l 1 4 2 1v 11 g g 2e 2 6 3 h8 2 h 1 q 5 23 3 b 7 i d j e i e d 1 3 f 1g z 1 4 1 1v 2h "
 "7 15 1 1 5 1y a v 1d u 2 5 b 18 4 q 1i n 9 1h 2a 1 2l 1b h 8 1i u d 2 a 18 q 10 15 3 a 10 2 b 5 "
 "17 2 3 15 4 1 6 1 2 3 1 5 5c 1s 7q 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 4 2 "
 "6 4 d 5 3 1 7 38 1 d 1 g d 2t 1 4 1 2 a 1 1 2 6 6 1 1 1 1 1 1 g 2 4 5 5 4 1 h 15 22f 6d 6 4 3 2 "
 "c 12 1 1 5 1 2 1k 7 1 g n 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 fa 3 p 9 7 5 2 5 4 2e 6 3 1 2i 1 4 5 "
 "17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 1al 1v 1a 2 7h 3 g a 2 k 1b g v "
 "2 28 13 9 2 2v 2 2a k h 1 3 1 4 1 n t 1g e 1e 1q 6 3 1 1 2 b s a n p t 7 1b s 1 g 5 1 a a 5 1 "
 "15 n 3 1 8 k n 3 1 3 1e 1 1 3 2 2 5 2 1 1 1 o 3 2 b 7 3 c 6 2 6 2 6 9 7 1 7 1 17 1 e 6 37 t 35s "
 "0 35s 0 2as c n 4 1d 6is a6 2 2y 12 7 c 5 5 1 1 a 1 d 1 5 1 1 1 2 1 2 1 30 x 3v 6 62 i 1s 2 1i "
 "14 a 3b 1 1 1 3 1 1 1 1 1 1 1 1 3i 10 q 6 q b 1k 2 v 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 e y "
 "3f 1x 1h 7f t 3 1d 1b w d u 5 12 a u 2 10 4 8 1 5 16 4e i 10 4 10 4 14 8 1g c b 1 f 1 7 1 2 1 b "
 "1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n a n 9 v 1t j 1 2 a m a q 6 "
 "q 12 1k 6 2 1s 1 f 4 1 3 1 t 16 t 3 t z 8 1 s r 1i a m a j d i 32 21 1j 1f d 1f d 10 12 s 9 n "
 "6y 16 6 2 g 6 1k t a 1 8 m 16 i 1a l r n c 1h 1l 2 2 1 d 19 w p q 10 t 1 2 1 8 z 3 1 c 1c e 4 l "
 "1 1 1 z i 1 p j 2 1r 7 1 1 1 4 1 f 1 a 7 1b 12 8 2 2 2 m 1 7 1 2 1 5 3 1 i 1 c 5 u a 1 1 2 1 1 "
 "12 1 1 p 1 1 1 18 1h i 4 k 3 u 1c k 2 1 1 54 1b 15 4 10 1c k 1 1n 17 d 1 1z r 11 7 55 18 38 1s "
 "v 8 2 1 2 8 1 2 1 o f 1 1 1 2m 8 2 13 g 1 1 1 s 1 a 14 7 1 l 1 b 1a j 1 i 21 5j x v 9 1 11 h 1 "
 "1d u 34 7 1 2 1 12 l 1 p 6 1 2 1 w e 1 n 18 78 j f 1 1 d 1 y 3g 1 27 pm 2u 33 h 5g 218 2p f ts "
 "h 6 p 32z 5 g7 5a1 u 1cy ft 7 v h 27 h u i 1c g 4 v l 5 j c0 19 5v 1s w p 2 p 18 23 5 1 1u d 1s "
 "2 1 1 e 5 9 35s 0 2ja 15 w 2p 37 6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 4me "
 "2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 v 1 p 1 "
 "v 1 p 1 v 1 p 1 v 1 p 1 8 1f8 v 6 6 79 1q 42 19 a 7 g 1 8x u i 18 dg s 6c u 2 1 5r v 1 3 1 2 1 "
 "7 2 5 9 2 68 7 1 4 1 2 1 f 1 5h 1n 1w 7 1 xg 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 "
 "1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 3es 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi "
 "f2 15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" gc=Other gc=C ",
 "0 w 2n x d 1 ju 2 6 4 7 1 1 1 k 1 b1 1 12 2 1e 2 3 1 1j 8 r 4 6 h m 1 5c 1 1c 2 1n 2 2t e 1n 2 "
 "1d 2 f 1 s 2 1 1 b 5 w 7 23 1 4h 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p 2 3 1 6 4 "
 "2 2 m 1 7 1 2 1 2 1 2 2 1 1 5 4 2 2 3 3 1 7 4 1 1 7 h a 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 "
 "1 f 4 2 c 7 7 1 3 1 8 2 2 2 m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i a 2 1 6 3 3 1 4 3 2 1 1 1 "
 "2 3 2 3 3 3 c 4 5 3 3 1 4 2 1 6 1 e l 5 d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 m 1 3 1 "
 "n 1 a 1 5 2 9 1 3 1 4 7 2 5 3 1 4 2 a 1 3 c d 1 3 1 1f 1 3 1 6 4 g 2 q 1 3 1 i 3 o 1 9 1 1 2 7 "
 "3 1 4 6 1 1 1 8 6 a 2 3 c 1m 4 t 11 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 20 1 10 4 13 1 "
 "10 1 f 1 d 11 5i 1 1 5 1 2 ah 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 "
 "w 3 q 6 2e 2 6 2 il 3 2h 7 m 9 o 9 k c d 1 3 1 2 c 2m 2 a 6 a 6 e 1 b 6 2h 7 17 5 1y a v 1 c 4 "
 "c 4 1 3 16 2 5 b 18 4 q 6 b 3 1q 2 1t 1 t 2 b 6 a 6 e 2 1a 2 c k 25 1 4m 8 1o 3 f 3 1q 5 17 2 b "
 "8 17 5 eu 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 1 b 5 q 5 1d g 2 2 r 1 "
 "d 3 y e x f 3w 4 ii m b l 1ec 2 am 5 19 1 1 5 1 2 1k 7 2 e o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 "
 "3i y q 1 2h c 5y q 28 1 2e 2 2v 5 17 1 2m 1 2e 9 1c 1 mlp 3 1j 9 9o k 54 8 65 k 1o 3 a 6 1k 8 "
 "1y 8 c 6 38 b u 3 26 1 b 4 x 1 1j 9 e 2 a 2 2v o s a 6 2 6 2 6 9 7 1 7 1 1o 4 3i 2 a 6 8mc c n "
 "4 1d sk 0 35s 0 2kg a6 2 2y 12 7 c 5 5 q 1 5 1 1 1 2 1 2 1 i2 w 16 6 1f 1 j 1 4 4 5 1 3r 4 5a 3 "
 "6 2 6 2 6 2 3 3 7 1 7 d 2 2 c 1 q 1 j 1 2 1 f 2 e y 3f 5 3 4 19 3 2g 1 d 3 1 1b 1a 3m t 3 1d f "
 "s 4 10 9 u 5 17 5 u 1 11 4 e 16 4e 2 a 6 10 4 10 4 14 8 1g b c 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g "
 "c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n 1 20 8 9 1c j 1 2 5 x 3 r 5 r 12 1k 4 k 2 "
 "1e 1 2 5 8 1 3 1 t 2 3 4 a 7 9 7 1s w 13 4 c 9 1i 3 t 2 r 5 q 7 4 c 7 28 21 1j 1f d 1f 7 1a 8 a "
 "6 12 3 t 8 2 5s v 1 16 1 3 2 2 g 6 8 9 x 1a 8 16 m q 12 s k n 9 26 4 10 9 1q 1 5 d p 7 a 6 1h 1 "
 "i 8 13 9 2o 1 k b i 1 1b 1q 7 1 1 1 4 1 f 1 b 6 1n 5 a 6 4 1 8 2 2 2 m 1 7 1 2 1 5 1 a 2 2 2 3 "
 "2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 1 a 1 2 8 2 t 2k 1 5 u 20 8 a 4m 1i 2 12 y "
 "1x b a 6 d j 1m 6 a 6 k s r 2 f 4 n 55 1o 2s 2b c 8 2 1 2 8 1 2 1 u 1 2 2 c 9 a 1y 8 2 1a 2 b r "
 "20 8 2b d 21 7 a 2e 8 2g y e a 6 9 1 19 1 e a t 3 w 2 m 1 e 21 7 1 2 1 18 3 1 1 2 1 9 8 a 6 6 1 "
 "2 1 11 1 2 1 6 7 a 6 18 4 a 6u p 7 h 1 15 3 t 2d 1 f 1e d pn 2u 33 1 5 b 5g 218 2r d ts g m a "
 "32z 5 g7 35s 0 249 1m 1c6 ft 7 v 1 a 4 29 1 a 6 u 2 6 a 1y a a 1 7 1 l 5 j c0 1m 5i 2j 5 p 2 p "
 "18 23 4 1l 7 h 1s 5 b 7 9 5p2 15 w 2p 37 35s 0 35s 0 e5 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 "
 "2z 5 d 3 9 7 a 2 4 31c 71 3 c4 6 n f h f 1a 2 n 9 38 1o 6u a 13 2 22 8 34 l 1y 3e k c k c 2f 9 "
 "p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 ji f "
 "5 1 f uo v 6 6 5x 7 1 h 2 7 1 2 1 5 5 1q x 1 34 19 3 e 2 a 4 2 8w v h 1m 5 1 cw 16 5y 17 4 1 5c "
 "v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h 2 g 15 24 4 a 4 2 lt 1w 24 1p 5e 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 "
 "1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 "
 "1 h 1g 2 7i 18 4 2s c f 2 f 1 f 1 11 a 4u 1k t d 18 4 9 7 2 e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c "
 "4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 e 2 d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v sl wyo w 3dq 2 "
 "4ge 2 5rl f ha 1wi f2 15u 3t7 5 6ju 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 2h2 6o 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 2s0 "},
{" gc=Control gc=Cc gc=cntrl ",
 "0 w 2n x "},
{" gc=Format gc=Cf ",
 "4t 1 11u 6 m 1 5c 1 1d 1 ao 2 28 1 2zv 1 1ks 5 q 5 1d 5 1 a 17yn 1 6x 3 3b5 1 f 1 6zm g qxs 4 "
 "43z 8 h406 1 u 2o "},
{" gc=Unassigned gc=Cn ",
 "oo 2 6 4 7 1 1 1 k 1 b1 1 12 2 1e 2 3 1 1j 8 r 4 6 b 7i 1 1o 2 2t e 1n 2 1d 2 f 1 s 2 1 1 b 5 y "
 "5 6l 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p 2 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 "
 "5 4 2 2 3 3 1 7 4 1 1 7 h a 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 c 7 7 1 3 1 8 2 2 2 "
 "m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i a 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 "
 "1 6 1 e l 5 d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 m 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 "
 "3 1 4 2 a 1 3 c d 1 3 1 1f 1 3 1 6 4 g 2 q 1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 3 c 1m "
 "4 t 11 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 20 1 10 4 13 1 10 1 f 1 d 11 5i 1 1 5 1 2 ah "
 "1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 w 3 q 6 2e 2 6 2 il 3 2h 7 m 9 "
 "o 9 k c d 1 3 1 2 c 2m 2 a 6 a 6 q 6 2h 7 17 5 1y a v 1 c 4 c 4 1 3 16 2 5 b 18 4 q 6 b 3 1q 2 "
 "1t 1 t 2 b 6 a 6 e 2 1a 2 c k 25 1 4m 8 1o 3 f 3 1q 5 17 2 b 8 17 5 eu 2 6 2 12 2 6 2 8 1 1 1 1 "
 "1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 1 2t 1 c 2 r 1 d 3 y e x f 3w 4 ii m b l 1ec 2 am 5 19 1 1 "
 "5 1 2 1k 7 2 e o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 3i y q 1 2h c 5y q 28 1 2e 2 2v 5 17 1 2m 1 "
 "2e 9 1c 1 mlp 3 1j 9 9o k 54 8 65 k 1o 3 a 6 1k 8 1y 8 c 6 38 b u 3 26 1 b 4 x 1 1j 9 e 2 a 2 "
 "2v o s a 6 2 6 2 6 9 7 1 7 1 1o 4 3i 2 a 6 8mc c n 4 1d 4 6su 2 2y 12 7 c 5 5 q 1 5 1 1 1 2 1 2 "
 "1 i2 w 16 6 1f 1 j 1 4 4 5 1 3r 2 1 1 5a 3 6 2 6 2 6 2 3 3 7 1 7 a 5 2 c 1 q 1 j 1 2 1 f 2 e y "
 "3f 5 3 4 19 3 2g 1 d 3 1 1b 1a 3m t 3 1d f s 4 10 9 u 5 17 5 u 1 11 4 e 16 4e 2 a 6 10 4 10 4 "
 "14 8 1g b c 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 "
 "n 1 20 8 9 1c j 1 2 5 x 3 r 5 r 12 1k 4 k 2 1e 1 2 5 8 1 3 1 t 2 3 4 a 7 9 7 1s w 13 4 c 9 1i 3 "
 "t 2 r 5 q 7 4 c 7 28 21 1j 1f d 1f 7 1a 8 a 6 12 3 t 8 2 5s v 1 16 1 3 2 2 g 6 8 9 x 1a 8 16 m "
 "q 12 s k n 9 26 4 10 9 1w a 1 2 p 7 a 6 1h 1 i 8 13 9 2o 1 k b i 1 1b 1q 7 1 1 1 4 1 f 1 b 6 1n "
 "5 a 6 4 1 8 2 2 2 m 1 7 1 2 1 5 1 a 2 2 2 3 2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a 1 1 2 1 1 "
 "4 1 a 1 2 8 2 t 2k 1 5 u 20 8 a 4m 1i 2 12 y 1x b a 6 d j 1m 6 a 6 k s r 2 f 4 n 55 1o 2s 2b c "
 "8 2 1 2 8 1 2 1 u 1 2 2 c 9 a 1y 8 2 1a 2 b r 20 8 2b d 21 7 a 2e 8 2g y e a 6 9 1 19 1 e a t 3 "
 "w 2 m 1 e 21 7 1 2 1 18 3 1 1 2 1 9 8 a 6 6 1 2 1 11 1 2 1 6 7 a 6 18 4 a 6u p 7 h 1 15 3 t 2d "
 "1 f 1e d pn 2u 33 1 5 b 5g 218 2r d uu a 32z 5 g7 35s 0 249 1m 1c6 ft 7 v 1 a 4 29 1 a 6 u 2 6 "
 "a 1y a a 1 7 1 l 5 j c0 1m 5i 2j 5 p 2 p 18 23 4 1l 7 h 1s 5 b 7 9 5p2 15 w 2p 37 35s 0 35s 0 "
 "e5 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 2 8 318 71 3 c4 6 n f h f 1a 2 n 9 38 "
 "1o 6u a 13 2 5e l 1y 3e k c k c 2f 9 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 "
 "1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 ji f 5 1 f uo v 6 6 5x 7 1 h 2 7 1 2 1 5 5 1q x 1 34 19 3 e 2 a "
 "4 2 8w v h 1m 5 1 cw 16 5y 17 4 1 5c v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h 2 g 15 24 4 a 4 2 lt 1w 24 "
 "1p 5e 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 "
 "2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 1g 2 7i 18 4 2s c f 2 f 1 f 1 11 a 4u 1k t d 18 4 9 7 2 "
 "e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 e 2 d 3 b 3 1l 1 1 4 g "
 "2 c 4 a 7 43 1 2v sl wyo w 3dq 2 4ge 2 5rl f ha 1wi f2 15u 3t7 5 6ju 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 29z 1 u 2o 3k 6o 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 2s0 1eke 2 1eke 2 "},
{" gc=Private_Use gc=Co ",
 "188w 35s 0 1s0 jpc0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35q 2 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s "
 "0 35s 0 35s 0 35q "},
{" gc=Surrogate gc=Cs ",
 "16o0 sg 0 sg "},
{" gc=Letter gc=L ",
 "1t q 6 q 1b 1 a 1 4 1 5 n 1 v 1 cq 4 c e 5 7 1 1 1 3l 5 1 2 2 4 1 1 6 1 1 3 1 1 1 k 1 2b 1 3v 8 "
 "4m 1 12 2 1 6 15 1z r 4 4 19 17 z 2 1 2r 1 1 f 2 7 2 a 3 2 1 g 1 1 u t 2h b 1 o x 9 2 4 1 5 m 4 "
 "1 9 1 3 1 n p 7 b 5 o 1 7 g 16 1m 1i 3 1 i 1 7 a f g 4 8 2 2 2 m 1 7 1 1 3 4 3 1 g 1 d 2 1 3 e "
 "2 a 1 8 6 4 2 2 m 1 7 1 2 1 2 1 2 v 4 1 1 j 3 g 9 1 3 1 m 1 7 1 2 1 5 3 1 i 1 f 2 n 1 b 8 2 2 2 "
 "m 1 7 1 2 1 5 3 1 u 2 1 3 f 1 h 1 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c m 1 1g 8 1 3 1 n 1 g 3 1 "
 "q 3 1 2 2 2 u 1 4 8 1 3 1 n 1 a 1 5 3 1 u 3 1 2 f 2 h 9 1 3 1 15 2 1 g 1 5 3 8 3 o 6 5 i 3 o 1 "
 "9 1 1 2 7 1m 1c 1 2 c 7 1m 2 1 1 1 5 1 o 1 1 1 a 1 2 9 1 2 5 1 1 l 4 w 1 1r 8 1 10 r 5 37 17 k "
 "1 g 6 4 4 3 1 3 2 7 3 4 d c 1 h 12 1 1 5 1 2 17 1 99 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 "
 "4 2 f 1 1l 1 4 2 1v 11 g g 2e 2 6 3 h8 2 h 1 q 5 23 6 8 7 i d j e i e d 1 3 f 1g z 1 4 1 1v 2h "
 "7 5 2 y 1 1 5 1y a v 1d u 2 5 b 18 4 q 1i n 9 1h 2a 1 2l 1b h 8 1i u d 2 a 18 q 10 15 3 a 10 2 "
 "b 5 17 2 3 15 4 1 6 1 2 3 1 5 5c 1s 7q 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 "
 "4 2 6 4 d 5 3 1 7 38 1 d 1 g d 2t 1 4 1 2 a 1 1 3 5 6 1 1 1 1 1 1 4 1 b 2 4 5 5 4 1 1g 2 22j 6d "
 "6 4 3 2 c 12 1 1 5 1 2 1k 7 1 g n 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 28 1 d1 2 16 5 5 2 4 2e 6 3 1 "
 "2i 1 4 5 17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 1al 1v 1a 2 7h 3 g a 2 "
 "k 1b g v 2 1y 1d 9 2 2v 2 2a k h 1 3 1 4 1 n t 1g e 1e 1q 6 3 1 1 2 b s a n p t 7 1b s 1 g 5 1 "
 "a a 5 1 15 n 3 1 8 k n 3 1 3 1e 1 1 3 2 2 5 2 1 1 1 o 3 2 b 7 3 c 6 2 6 2 6 9 7 1 7 1 17 1 e 6 "
 "37 t 35s 0 35s 0 2as c n 4 1d 6is a6 2 2y 12 7 c 5 5 1 1 a 1 d 1 5 1 1 1 2 1 2 1 30 x a3 i 1s 2 "
 "1i 14 c 38 5 1 3r 10 q 6 q b 2h 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 e y 3f at t 3 1d 1b w d k "
 "1 8 6 12 a u 2 10 4 8 1c 4e i 10 4 10 4 14 8 1g c b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a "
 "8 o 6 1 16 1 9 1x 6 2 1 1 18 1 2 3 1 2 n a n 9 v 1t j 1 2 a m a q 6 q 12 1k 6 2 1s 1 f 4 1 3 1 "
 "t 16 t 3 t z 8 1 s r 1i a m a j d i 32 21 1j 1f d 1f d 10 12 s 9 n 6y 16 6 2 g 6 1k t a 1 8 m "
 "16 i 1a l r n c 1h 1l 2 2 1 d 19 w p q 10 t 1 2 1 8 z 3 1 c 1c e 4 l 1 1 1 z i 1 p j 2 1r 7 1 1 "
 "1 4 1 f 1 a 7 1b 12 8 2 2 2 m 1 7 1 2 1 5 3 1 i 1 c 5 u a 1 1 2 1 1 12 1 1 p 1 1 1 18 1h i 4 k "
 "3 u 1c k 2 1 1 54 1b 15 4 10 1c k 1 1n 17 d 1 1z r 11 7 55 18 38 1s v 8 2 1 2 8 1 2 1 o f 1 1 1 "
 "2m 8 2 13 g 1 1 1 s 1 a 14 7 1 l 1 b 1a j 1 i 21 5j x v 9 1 11 h 1 1d u 34 7 1 2 1 12 l 1 p 6 1 "
 "2 1 w e 1 n 18 78 j f 1 1 d 1 y 3g 1 27 pm 6e 5g 218 2p f ts h 6 p 32z 5 g7 5a1 u 1cy ft 7 v h "
 "27 h u i 1c g 4 v l 5 j c0 19 5v 1s w p 2 p 18 23 5 1 1u d 1s 2 1 1 e 2 c 35s 0 2ja 15 w 2p 37 "
 "6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 4me 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 "
 "1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 p 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 8 1f8 v "
 "6 6 79 1q 42 19 a 7 g 1 8x u i 18 dg s 6c u 2 1 5r v 1 3 1 2 1 7 2 5 9 2 68 7 1 4 1 2 1 f 1 5h "
 "1n 1w 7 1 xg 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 "
 "1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 3es 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 "
 "8a "},
{" gc=Cased_Letter gc=LC ",
 "1t q 6 q 1m 1 a n 1 v 1 5f 1 4 4 5s 2 q 5c 4 2 2 3 3 1 1 6 1 1 3 1 1 1 k 1 2b 1 3v 8 4m 1 12 9 "
 "15 26v 12 1 1 5 1 2 17 2 3 io 2e 2 6 1oi b 5 17 2 3 1s 18 1r d 1 y 2t 7q 2 6 2 12 2 6 2 8 1 1 1 "
 "1 1 1 1 v 2 1h 1 7 1 1 3 3 1 7 3 4 2 6 4 d 5 3 1 7 79 1 4 1 2 a 1 1 3 5 6 1 1 1 1 1 1 4 1 6 4 1 "
 "2 4 5 5 4 1 1g 2 22j 3g 2 2v 6 4 3 2 c 12 1 1 5 1 nwy 1a i s 3q 26 1 n 3 4 1 25 o 2 3 1 mt 17 5 "
 "9 7 28 fnk 7 c 5 sp q 6 q x1 28 2o 10 4 10 38 b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 1c3 1f d 1f 2l m a "
 "m 26y 1s gv4 1s w p 2 p jzg 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 "
 "1 3 7 1 9g 2 p 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 v 1 p 1 8 1f8 a 1 k 6 6 1xx 1w "},
{" gc=Lowercase_Letter gc=Ll ",
 "2p q 1m 1 15 o 1 8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 3 2 4 1 "
 "2 1 3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 2 2 3 6 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 1 1 1 1 "
 "1 1 1 1x 2 q 5d 1 1 1 3 1 3 3 i 1 r z 1 2 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 "
 "1 2 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1c 15 287 17 2 3 l4 6 1oi 9 1 1 39 18 1r d 1 y 2u 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 6 "
 "a 8 8 8 8 6 a 8 8 8 8 e 2 8 8 8 8 8 8 5 1 2 6 1 3 3 1 2 8 4 2 2 8 8 a 3 1 2 7m 1 3 2 3 1 r 1 4 "
 "1 4 1 2 2 8 4 4 1 1h 1 23v 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 6 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 7 1 1 1 4 1 c 12 1 1 5 1 "
 "nwz 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3r 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 8 1 1 1 1 2 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 5 1 5 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 q 1 3 1 mt "
 "17 5 9 7 28 fnk 7 c 5 tl q y5 14 3s 10 4b b 1 f 1 7 1 2 1dv 1f 3h m 27u w gw0 w 1n p k06 q q 7 "
 "1 i q q q 4 1 1 1 7 1 b q q q q q q q q q q q q q q q q q s s p 1 6 q p 1 6 q p 1 6 q p 1 6 q p "
 "1 6 1 1 1f8 a 1 k 6 6 1yv y "},
{" gc=Modifier_Letter gc=Lm ",
 "j4 i 4 c e 5 7 1 1 1 3p 1 5 1 da 1 6e 1 4k 2 7h 2 4 1 v 1 9 1 3 1 4g 1 4n 1 yc 1 3j 1 fp 1 1cq "
 "1 2z 1 gz 1 cw 6 4u 1r d 1 y 11 j5 1 d 1 g d 2cf 2 6p 1 5b 1 d1 1 17 5 5 1 2p 2 2l 3 lxy 1 yq 6 "
 "7i 1 36 1 s 2 3d 9 28 1 n 1 2w 4 3 2 d1 1 m 1 3t 1 30 1 l 2 2v 4 9 1 gli 1 19 2 1k0 6 1 16 1 9 "
 "13n 1 w 1 9h 1 2z7 1 fae 4 e4 3 14 2 fa d 1s 2 1 1 e 2 cn0 4 1 7 1 2 9ip 1q 5l 7 q5 1 er 1 gb 1 "},
{" gc=Other_Letter gc=Lo ",
 "4q 1 f 1 74 1 4 4 5s 2 my r 4 4 19 w 1 a z 2 1 2r 1 1 o 2 a 3 2 1 g 1 1 u t 2h b 1 o x l m 16 p "
 "7 b 5 o 1 7 g 15 1n 1i 3 1 i 1 7 a g f 4 8 2 2 2 m 1 7 1 1 3 4 3 1 g 1 d 2 1 3 e 2 a 1 8 6 4 2 "
 "2 m 1 7 1 2 1 2 1 2 v 4 1 1 j 3 g 9 1 3 1 m 1 7 1 2 1 5 3 1 i 1 f 2 n 1 b 8 2 2 2 m 1 7 1 2 1 5 "
 "3 1 u 2 1 3 f 1 h 1 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c m 1 1g 8 1 3 1 n 1 g 3 1 q 3 1 2 2 2 u "
 "1 4 8 1 3 1 n 1 a 1 5 3 1 u 3 1 2 f 2 h 9 1 3 1 15 2 1 g 1 5 3 8 3 o 6 5 i 3 o 1 9 1 1 2 7 1m "
 "1c 1 2 c 6 1n 2 1 1 1 5 1 o 1 1 1 a 1 2 9 1 2 5 n 4 w 1 1r 8 1 10 r 5 37 17 k 1 g 6 4 4 3 1 3 2 "
 "7 3 4 d c 1 35 95 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 11 g 35 h8 2 h "
 "1 q 5 23 6 8 7 i d j e i e d 1 3 f 1g 14 1 1v z 1 1h 7 5 2 y 1 1 5 1y a v 1d u 2 5 b 18 4 q 1i "
 "n 9 1h 4w 1b h 8 1i u d 2 a 18 q 10 15 3 a u 35 4 1 6 1 2 3 1 u2 4 2d3 1k o n 9 7 1 7 1 7 1 7 1 "
 "7 1 7 1 7 1 7 fb 1 1h 1 4 2e 8 1 1 2i 4 1 5 17 1 2m h w 1c g e8 35s 0 1xc 1s 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 et 1 vr 1v 14 8 7g 4 g a 2 1u 1 1d 1y 4p 1 2v 1 3 7 1 3 1 4 1 n t 1g e 1e 1q 6 3 1 "
 "1 2 b s a n p t 7 1b 19 5 2 9 a 5 1 15 n 3 1 8 k g 1 6 3 1 3 1e 1 1 3 2 2 5 2 1 1 1 o 2 3 b 7 1 "
 "e 6 2 6 2 6 9 7 1 7 41 z t 35s 0 35s 0 2as c n 4 1d 6is a6 2 2y 1v 1 1 a 1 d 1 5 1 1 1 2 1 2 1 "
 "30 x a3 i 1s 2 1i 14 c 38 5 1 3r 2x a 1 19 2 v 3 6 2 6 2 6 2 3 z c 1 q 1 j 1 2 1 f 2 e y 3f at "
 "t 3 1d 1b w d k 1 8 6 12 a u 2 10 4 8 3k 26 2q 14 8 1g 2k 1g c 8n 9 m a 8 48 6 2 1 1 18 1 2 3 1 "
 "2 n a n 9 v 1t j 1 2 a m a q 6 q 12 1k 6 2 1s 1 f 4 1 3 1 t 16 t 3 t z 8 1 s r 1i a m a j d i "
 "32 21 53 10 12 4 1 1 8g 16 6 2 g 3 1 2 1k t a 1 8 m 16 i 1a l r n c 1h 1l 2 2 1 d 19 w p q 10 t "
 "1 2 1 8 z 3 1 c 1c e 4 l 1 1 1 z i 1 p j 2 1r 7 1 1 1 4 1 f 1 a 7 1b 12 8 2 2 2 m 1 7 1 2 1 5 3 "
 "1 i 1 c 5 u a 1 1 2 1 1 12 1 1 p 1 1 1 18 1h i 4 k 3 u 1c k 2 1 1 54 1b 15 4 10 1c k 1 1n 17 d "
 "1 1z r 11 7 55 18 5v 8 2 1 2 8 1 2 1 o f 1 1 1 2m 8 2 13 g 1 1 1 s 1 a 14 7 1 l 1 b 1a j 1 i 21 "
 "5j x v 9 1 11 h 1 1d u 34 7 1 2 1 12 l 1 p 6 1 2 1 w e 1 n 15 1 2 78 j f 1 1 d 1 y 3g 1 27 pm "
 "6e 5g 218 2p f ts h 6 p 32z 5 g7 5a1 u 1cy ft 7 v h 27 h u i 1c 1f l 5 j c3 14 b9 23 5 1 4v 35s "
 "0 2ja 15 w 2p 37 6q5 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 6sw 1 dx 19 x 1 8x u i 18 dg r "
 "6d u 2 1 5r v 1 3 1 2 1 7 2 5 9 1 69 7 1 4 1 2 1 f 1 5h 117 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 "
 "1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h "
 "3es 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s 0 1am 2 "
 "35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" gc=Titlecase_Letter gc=Lt ",
 "cl 1 2 1 2 1 12 1 5ud 8 8 8 8 8 c 1 f 1 1b 1 "},
{" gc=Uppercase_Letter gc=Lu ",
 "1t q 2t n 1 7 x 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 3 2 1 1 1 2 1 3 2 4 1 2 1 "
 "3 3 2 1 2 1 1 1 1 1 2 1 1 2 1 1 2 1 3 1 1 1 2 3 1 7 1 2 1 2 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 1 2 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 7 2 1 2 2 1 1 4 1 1 1 1 1 1 1 "
 "1 81 1 1 1 3 1 8 1 6 1 1 3 1 1 1 2 1 h 1 9 z 1 2 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 5 1 2 1 1 2 2 1f 1c 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 12 289 12 1 1 5 1 k2 2e 1oz 1 6 17 2 3 8w 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 8 "
 "8 6 a 8 8 8 8 6 b 1 1 1 1 1 1 1 8 8 20 4 c 4 c 4 c 5 b 4 7a 1 4 1 3 3 2 3 2 1 3 5 6 1 1 1 1 1 1 "
 "4 2 4 a 2 5 1 1p 1 22k 1c 1c 1 1 3 2 1 1 1 1 1 1 4 1 1 2 1 8 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 8 1 1 1 4 1 nyl 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 j 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3r 1 1 1 1 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "a 1 1 1 1 2 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 5 1 5 1 1 "
 "1 1 1 1 1 1 1 1 1 1 1 1 1 4 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 o 1 h7v q xx 14 3s 10 4c b "
 "1 f 1 7 1 2 1d6 1f 4d m 27u w gw0 w 1s p k07 q q q q q q 1 1 2 2 1 2 2 2 4 1 8 q q q 2 1 4 2 8 "
 "1 7 r 2 1 4 1 5 1 1 3 7 r q q q q q q q q q q q u p x p x p x p x p x 1 3ed y "},
{" gc=Mark gc=M gc=Combining_Mark ",
 "lc 34 7n 7 7b 19 1 1 1 2 1 2 1 1 20 b 1c l g 1 2t 7 2 6 2 2 1 4 z 1 u r 2j b 1m 9 9 1 o 4 1 9 1 "
 "3 1 5 17 3 1n 9 16 o 1 x 1i 3 1 i 1 7 a 2 t 3 1k 1 1 7 2 2 2 3 9 1 a 2 q 1 2 3 1k 1 1 5 4 2 2 3 "
 "3 1 u 2 3 1 b 3 1k 1 1 8 1 3 1 3 k 2 m 6 1 3 1k 1 1 7 2 2 2 3 7 3 a 2 u 1 1n 5 3 3 1 4 9 1 14 5 "
 "1j 1 1 7 1 3 1 4 7 2 b 2 t 3 1k 1 1 7 1 3 1 4 7 2 b 2 f 1 c 4 1j 2 1 7 1 3 1 4 9 1 a 2 t 3 1y 1 "
 "4 6 1 1 1 8 i 2 1p 1 2 7 c 8 2q 1 2 9 b 7 21 2 r 1 1 1 1 1 4 2 1d k 1 2 5 b 1 10 9 1 2s k n 4 4 "
 "3 1 3 2 7 3 4 d c 1 1 a 4 jj 3 qa 4 s 3 t 2 u 2 1s w 9 1 19 3 1 1 39 2 y 1 3a c 4 c 63 5 1l a 1 "
 "t 2 1 1c 1a 2 c k 5 1b h 12 9 c 3 u d 1k e 1c k 48 3 1 l 4 1 6 1 2 3 5i 1s k0 x 2da 3 3x 1 2o w "
 "fe 6 2x 2 n9w 4 1 a w 2 28 2 7k 1 3 1 4 1 n 5 4 1 2b 2 1e i q i d 1 12 8 p d 18 4 1b e 10 1 1v "
 "e c 1 8 2 19 3 1e 1 1 3 2 2 5 2 1 1 15 5 5 2 6k 8 1 2 fn4 1 kh g g g r1 1 6a 1 45 5 1ae 3 1 2 5 "
 "4 14 3 4 1 4l 2 fx 4 1t 5 8t 2 25 6 1y b 1d 4 3e 3 1h f 15 1 2 2 a 4 19 b 7 1 1p 3 10 e g 2 18 "
 "1 c 3 1c e 8 4 1 2 2k c 6 1 2 1 4d c l 4 1j 2 1 7 2 2 2 3 9 1 a 2 2 7 3 5 1v 9 1 1 2 1 1 4 1 5 "
 "1 1 e 2 2a i n 1 29 k 6j 7 2 9 r 2 2a h 2y d 2t f 74 f 6t 6 1 2 2 4 1 1 1 2 3x 7 2 7 3 1 s a 14 "
 "7 1 4 8 1 9 b 1a g 5i 8 5j 8 1 8 2a m 1 e 3e 6 3 1 1 2 1 7 1 1 1u 5 1 2 1 5 9n 4 9 2 1 1 1c 7 3 "
 "5 n 1 44l 1 6 f 8ug i 1xc 5 1n 7 t4 1 1 1j 7 4 29 1 b 2 f57 2 3mp 1a 2 n f2 5 3 6 8 8 2 7 u 4 "
 "44 3 1iz 1j 4 1e 8 1 e 1 m 5 1 f 11s 7 1 h 2 7 1 2 1 5 2s 1 4g 7 af 1 1p 4 e4 4 72 2 6r 1 2 1 7 "
 "2 5 1 d6 7 31 7 gzhx 6o "},
{" gc=Spacing_Mark gc=Mc ",
 "1s3 1 1j 1 2 3 8 4 1 2 1e 2 1m 3 6 2 2 2 a 1 17 1 1m 3 1u 1 1m 3 8 1 1 2 1h 2 1m 1 1 1 6 2 2 2 "
 "a 1 2u 2 1 2 3 3 1 3 a 1 15 3 1p 4 1p 2 1m 1 1 5 2 2 1 2 9 2 s 1 e 2 1m 3 5 3 1 3 a 1 16 2 23 3 "
 "6 8 i 2 96 2 1r 1 4r 2 4 1 6 1 2 2 p 2 a 3 2 7 l 2 2 6 2 1 a 3 1a0 1 u 1 3l 1 7 8 1 2 9m 4 2 3 "
 "4 2 1 6 68 2 1m 1 1 1 9 1 1 2 8 6 41 1 1c 1 5 1 1 5 1 2 1p 1 u 1 4 2 2 1 1o 1 2 3 1 1 3 2 1c 8 "
 "8 2 4r 1 l 1 3sm 2 noz 2 2 1 2g 2 1e g 3y 2 1b 1 1c 2 4 2 2 3 32 2 2 2 o 1 19 1 1 1 31 1 2 2 5 "
 "1 6l 2 1 2 1 2 1 1 jrn 1 1 1 3j 1 19 3 4 2 37 1 o 2 1n 1 1c 3 9 2 d 1 2l 3 3 2 1 1 4q 3 v 2 1m "
 "2 1 4 2 2 2 3 9 1 a 2 2c 3 7 1 2 1 1 4 1 2 1 1 2t 3 8 2 3 1 2y 3 6 1 1 4 2 1 6l 3 6 4 2 1 35 3 "
 "8 2 1 1 31 1 1 2 6 1 2v 1 1 2 4 1 79 3 9 1 6v 6 1 2 4 1 2 1 1 1 3y 3 8 4 4 1 2c 1 t 2 1q 1 5l 1 "
 "3 1 1 1 5j 1 e 1 2y 1 7 1 2 1 5x 5 4 2 1 1 9q 2 c 1 1c 2 8 2 1 1 d0o 3 2sk 1j 2w 2 j8z 2 6 6 "},
{" gc=Enclosing_Mark gc=Me ",
 "w8 2 4dw 1 17i 4 1 3 qdn 3 "},
{" gc=Nonspacing_Mark gc=Mn ",
 "lc 34 7n 5 7d 19 1 1 1 2 1 2 1 1 20 b 1c l g 1 2t 7 2 6 2 2 1 4 z 1 u r 2j b 1m 9 9 1 o 4 1 9 1 "
 "3 1 5 17 3 1n 9 16 o 1 w 1j 1 1 1 4 8 4 1 3 7 a 2 t 1 1m 1 4 4 8 1 k 2 q 1 2 2 1l 1 4 2 4 2 2 3 "
 "3 1 u 2 3 1 b 2 1l 1 4 5 1 2 4 1 k 2 m 6 1 1 1m 1 2 1 1 4 8 1 7 2 b 2 u 1 1p 1 c 1 1e 1 3 1 1j "
 "1 1 3 5 3 1 4 7 2 b 2 t 1 1m 1 2 1 6 1 5 2 k 2 s 2 1l 2 4 4 8 1 k 2 t 1 20 1 7 3 1 1 2i 1 2 7 c "
 "8 2q 1 2 9 b 7 21 2 r 1 1 1 1 1 1j e 1 5 1 2 5 b 1 10 9 1 2u 4 1 6 1 2 2 2 p 2 4 3 g 4 d 1 2 2 "
 "6 1 f 1 jj 3 qa 3 t 2 u 2 u 2 1s 2 1 7 8 1 2 b 9 1 19 3 1 1 39 2 y 1 3a 3 4 2 9 1 6 3 63 2 2 1 "
 "1m 1 1 7 1 1 1 1 2 8 6 a 2 1 1c e 1 v 2 c k 4 1c 1 1 5 1 1 5 1 14 9 c 2 w 4 2 2 1 3 1k 1 1 2 3 "
 "1 1 3 1m 8 2 2 48 3 1 d 1 7 4 1 6 1 3 2 5i 1s k0 d 4 1 3 c 2da 3 3x 1 2o w fe 4 2z 2 n9w 1 4 a "
 "w 2 28 2 7k 1 3 1 4 1 p 2 5 1 47 2 q i d 1 12 8 p b 1a 3 1c 1 2 4 2 2 13 1 1v 6 2 2 2 2 c 1 8 1 "
 "1b 1 1f 1 1 3 2 2 5 2 1 1 16 2 8 1 6m 1 2 1 4 1 fn4 1 kh g g g r1 1 6a 1 45 5 1ae 3 1 2 5 4 14 "
 "3 4 1 4l 2 fx 4 1t 5 8t 2 25 6 1y b 1d 4 3f 1 1i f 15 1 2 2 a 3 1d 4 2 2 7 1 1p 3 10 5 1 8 1q 1 "
 "c 2 1g 9 a 4 2 1 2n 3 2 1 1 2 6 1 2 1 4d 1 3 8 l 2 1l 2 3 1 11 7 3 5 1y 6 d 1 1 1 1 1 e 2 2d 8 "
 "2 3 1 1 n 1 2c 6 1 1 4 2 1 2 6m 4 6 2 1 2 r 2 2d 8 2 1 1 2 2y 1 1 1 2 6 1 1 2t 1 1 1 2 4 1 5 77 "
 "9 1 2 74 2 1 1 4 1 40 4 2 2 4 1 w a 14 6 2 4 8 1 9 6 2 3 1a d 1 2 5i 1 1 3 1 1 5l 7 1 6 1 1 2a "
 "m 2 7 1 2 1 2 3e 6 3 1 1 2 1 7 1 1 20 2 3 1 1 1 9n 2 b 2 1g 5 5 1 1 1 n 1 44l 1 6 f 8ug c 3 3 "
 "1xc 5 1n 7 t4 1 1r 4 29 1 f5k 2 3mp 1a 2 n f4 3 h 8 2 7 u 4 44 3 1iz 1j 4 1e 8 1 e 1 m 5 1 f "
 "11s 7 1 h 2 7 1 2 1 5 2s 1 4g 7 af 1 1p 4 e4 4 72 2 6r 1 2 1 7 2 5 1 d6 7 31 7 gzhx 6o "},
{" gc=Number gc=N ",
 "1c a 3c 2 5 1 2 3 141 a 3q a 5i a bg a 3a a 4 6 30 a 3a a 3a a 2 6 32 d 37 a 8 7 2v a 2w 7 7 j "
 "31 a 2o a 3a a 1y k 7g a 1y a jz k oh 3 6n a 6 a m a 8c a 3k b 4l a 6 a 52 a 2e a 3q a 6 a t2 1 "
 "3 6 6 a 5i 1f 2 5 k6 1o 26 m hi u 12h 1 ll 1 p 9 e 3 9j 4 3u a u 8 1 f w a 13 f msg a 58 a 8w 6 "
 "4a a 12 a 5i a m a 2e a ba a geu a dp 19 c 1l h 2 9h r 10 4 t 1 8 1 3q 5 5m a q6 8 p 7 13 9 23 "
 "5 m 6 4g 2 2 g 2 1a 1s 9 1g 2 u 3 23 5 2w 8 o 8 15 7 96 6 1c a 6 a 7q v 4e a 16 4 34 7 3q u 3k "
 "a 1o a 40 a 7 k 6z a 9i a 3a a ae a 2u a 6 k 24 c bo j 2l a ie a 2e t 6b a 1y a 1i a 9y a 2u l "
 "tn 33 c01 a 1t2 a 2e a 3q a 1 7 em a 7a n 9p 3 id5 a 152 k c k 30 p ut 1e 1ts a bq a dy a 6v a "
 "jw 9 3k a lz 1n 1 3 1 4 24 19 1 f qq d 25f a "},
{" gc=Decimal_Number gc=Nd gc=digit ",
 "1c a 17q a 3q a 5i a bg a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 2o a 3a a 1y a 7q a 1y a "
 "1fq a 12 a 8c a 3k a 4m a 6 a 52 a 2e a 3q a 6 a r7q a iu a 12 a 5i a m a 2e a ba a geu a 13a a "
 "1om a 6 a m4 a 3k a 1o a 40 a 7q a 9i a 3a a ae a 2u a 6 k 24 a bq a 2u a ie a 2e a 6u a 1y a "
 "1i a 9y a d06 a 1t2 a 2e a 3q a eu a iuu a 250 1e 1ts a bq a dy a 6v a np a 3o6 a "},
{" gc=Letter_Number gc=Nl ",
 "4j2 3 227 z 2 4 2v2 1 p 9 e 3 nfv a hu8 1h cs 1 8 1 3q 5 6cq 33 ex1 3 "},
{" gc=Other_Number gc=No ",
 "4y 2 5 1 2 3 1th 6 ag 6 3c 3 3p 7 61 7 h 9 c1 a tx k vn a dc 1 1at 1 3 6 6 a 5i g 15 1 k6 1o 26 "
 "m hi u 12h 1 wk 4 3u a u 8 1 f w a 13 f n74 6 hjl 19 1t 4 h 2 9h r 10 4 110 8 p 7 13 9 23 5 m 6 "
 "4g 2 2 g 2 1a 1s 9 1g 2 u 3 23 5 2w 8 o 8 15 7 96 6 9s v 4e a 16 4 34 7 3q k aj k 11h 2 by 9 o7 "
 "j nn l ex2 7 m6 n js9 k c k 30 p 47i 9 pt 1n 1 3 1 4 24 19 1 f qq d "},
{" gc=Punctuation gc=P gc=punct ",
 "x 3 1 6 1 4 a 2 3 2 q 3 1 1 r 1 1 1 z 1 5 1 3 1 a 2 3 1 3 1 ji 1 8 1 cy 6 15 2 1f 1 1 1 2 1 2 1 "
 "18 2 k 2 1 2 d 1 1 3 22 4 2u 1 17 e 6h 3 1i f v 1 79 2 a 1 3w 1 3c 1 3d 1 au 1 c 1 a7 1 2i 1 a "
 "2 4o f 1 1 11 4 1z 1 22 5 4 2 33 6 4r 1 h0 9 47 1 h9 1 18 2 26 3 1z 2 4d 3 1 3 11 b 8p 2 60 2 "
 "3k 7 1 6 4g 2 a 7 s 3 3g 4 1n 5 1q 2 1s 8 b 1 n0 o 8 k 1 d 1 c u 2 e 2 hl 4 t 2 u5 e 27 2 v a "
 "b7 m 1r 4 w 2 l7 4 1 2 34 1 3z 1b 1 w 2 c bn 3 4 a 2 c g 1 c 1 2q 1 2i 1 mwy 2 7h 3 2r 1 a 1 37 "
 "6 ak 4 2e 2 14 3 1 1 1d 2 1b 1 2p d g 2 3g 4 3i 2 g 2 6x 1 g2a 2 5s a m z 1 e 1 1 4 1 1 2 45 3 "
 "1 6 1 4 a 2 3 2 q 3 1 1 r 1 1 1 1 7 be 3 ik 1 1c 1 bi 1 kn 1 5j 1 v 1 7k 9 12 1 34 7 1u 7 2h 4 "
 "cx 1 8u 1 y 1 3o 5 18 4 59 7 31 2 1 4 3i 4 1c 2 27 4 4 1 d 1 1 3 2g 6 2z 1 8a 2 1 2 36 5 a 2 1 "
 "1 2w 1 6y n 2x 3 s d 24 1 3m 3 70 1 7c 3 4b 1 2k 8 2b 3 1 5 2l a 5z 1 2n 5 16 2 hx 2 22 d 4v 1 "
 "vk 5 29o 2 bjv 2 3p 1 1t 5 8 1 fc 3 87 4 93 1 f5o 1 5wn 5 29f 1 ny 2 "},
{" gc=Connector_Punctuation gc=Pc ",
 "2n 1 6an 2 j 1 17tq 2 o 3 6n 1 "},
{" gc=Dash_Punctuation gc=Pd ",
 "19 1 124 1 1f 1 2td 1 sl 1 1l5 6 2rl 1 2 1 v 2 4 1 s 1 ce 1 j 1 33 1 14ls 2 11 1 a 1 4p 1 2u8 1 "
 "8u 1 "},
{" gc=Close_Punctuation gc=Pe ",
 "15 1 1f 1 v 1 2wt 1 1 1 1ge 1 1wp 1 1j 1 f 1 hm 1 1 1 u 1 u6 1 1 1 1 1 1 1 1 1 1 1 1 1 28 1 w 1 "
 "1 1 1 1 1 1 1 1 b8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1s 1 1 1 x 1 th 1 1 1 1 1 1 1 18 1 "
 "1 1 1 1 1 1 bw 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 2 2 14im 1 61 1 t 1 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "1 3 1 h 1 1 1 1 1 4q 1 1f 1 v 1 2 1 2 1 "},
{" gc=Final_Punctuation gc=Pf ",
 "57 1 671 1 3 1 s 1 2q0 1 1 1 4 1 2 1 f 1 3 1 "},
{" gc=Initial_Punctuation gc=Pi ",
 "4r 1 67g 1 2 2 2 1 p 1 2q0 1 1 1 4 1 2 1 f 1 3 1 "},
{" gc=Other_Punctuation gc=Po ",
 "x 3 1 3 2 1 1 1 1 2 a 2 3 2 r 1 1w 1 5 1 e 2 7 1 ji 1 8 1 cy 6 15 1 1i 1 2 1 2 1 18 2 k 2 1 2 d "
 "1 1 3 22 4 2u 1 17 e 6h 3 1i f v 1 79 2 a 1 3w 1 3c 1 3d 1 au 1 c 1 a7 1 2i 1 a 2 4o f 1 1 34 1 "
 "22 5 4 2 33 6 4r 1 h0 9 lh 1 3g 3 1z 2 4d 3 1 3 11 6 1 4 8p 2 60 2 3k 7 1 6 4g 2 a 7 s 3 3g 4 "
 "1n 5 1q 2 1s 8 b 1 n6 2 8 8 8 9 2 4 2 3 3 b 1 1 1 a 2hm 4 1 2 34 1 3z 2 4 3 2 1 2 9 1 2 1 1 2 2 "
 "a 5 1 a 2 4 1 1 1 d 2 3 bw 3 1l 1 59 1 mwy 2 7h 3 2r 1 a 1 37 6 ak 4 2e 2 14 3 1 1 1d 2 1b 1 2p "
 "d g 2 3g 4 3i 2 g 2 6x 1 g84 7 2 1 m 1 k 2 2 4 3 3 1 4 7 3 6 1 1 2 45 3 1 3 2 1 1 1 1 2 a 2 3 2 "
 "r 1 10 1 2 2 be 3 ik 1 1c 1 bi 1 kn 1 5j 1 v 1 7k 9 12 1 34 7 1u 7 2h 4 mr 1 3o 5 18 4 59 7 31 "
 "2 1 4 3i 4 1c 2 27 4 4 1 d 1 1 3 2g 6 2z 1 8a 2 1 2 36 5 a 2 1 1 2w 1 6y n 2x 3 s d 24 1 3m 3 "
 "70 1 7c 3 4b 1 2k 8 2b 3 1 5 2l a 5z 1 2n 5 16 2 hx 2 22 d 4v 1 vk 5 29o 2 bjv 2 3p 1 1t 5 8 1 "
 "fc 3 87 4 93 1 f5o 1 5wn 5 29f 1 ny 2 "},
{" gc=Open_Punctuation gc=Ps ",
 "14 1 1e 1 v 1 2wu 1 1 1 1ge 1 1vi 1 3 1 12 1 1j 1 f 1 hm 1 1 1 u 1 u6 1 1 1 1 1 1 1 1 1 1 1 1 1 "
 "28 1 w 1 1 1 1 1 1 1 1 1 b8 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1s 1 1 1 x 1 th 1 1 1 1 1 "
 "1 1 p 1 i 1 1 1 1 1 1 1 bw 1 1 1 1 1 1 1 1 1 3 1 1 1 1 1 1 1 2 1 14ip 1 5z 1 t 1 1 1 1 1 1 1 1 "
 "1 1 1 1 1 1 1 3 1 h 1 1 1 1 1 4q 1 1e 1 v 1 3 1 2 1 "},
{" gc=Symbol gc=S ",
 "10 1 6 1 g 3 v 1 1 1 r 1 1 1 z 5 1 2 2 1 1 4 2 1 3 1 u 1 v 1 cq 4 c e 5 7 1 1 1 h 39 1 e 2 34 1 "
 "3v 1 7e 3 3a 3 2 1 2 2 5q 1 a 1 j 2 6v 1 7 2 3s 1 a1 2 6 2 6t 1 3i 1 3m 8 3o 1 5r 1 15 1 5h 1 "
 "5d 3 f 1 1 3 2 6 k 1 1 1 1 1 3p 8 1 6 1 2 5 4 5h 2 kw a k3 1 a5 1 9w 1 4d y 9t a 9 9 u8 1 1 3 b "
 "3 d 3 d 3 d 2 1x 1 d 1 13 3 d 3 j y 1q 2 1 4 1 2 a 1 1 3 5 6 1 1 1 1 1 1 4 1 b 2 4 5 5 4 1 1 1m "
 "2 4 ag 4 t 2 73 m b 29 26 m h4 18 1d 2 v a b7 m 1r 4 w 2 ae 2 3u 6d 6 9x 2 1a q 1 2h c 5y q g 4 "
 "1 d 2 c 1 l 2 6 2 2j 2 6r 2 4 a w 12 9 1 g v b u 8 1 f w a 13 f 8w 534 1s h3k 1j ft n 9 2 2v 2 "
 "4d 4 a 4 fx 3 69 1 e 2 fr1 1 3s x a5 g 1s 2 1i 8 18 4 2q 1 1 3 2 1 4a 1 6 1 g 3 v 1 1 1 r 1 1 1 "
 "3l 7 1 7 d 2 8p 9 1l h 2 3 1 d 3 1 1b 19 1a2 2 gf 1 jp 2 8x 8 1nq 1 1p1 t eve 4 5 1 g2e 1 31f "
 "6o a 3 3 c4 6 n f h 2n 38 1o 6u a 13 2 1o 5 3 m 2 7 u 4 1p l 1u 3 1 56 2f oa 1 p 1 v 1 p 1 v 1 "
 "p 1 v 1 p 1 v 1 p 1 1o e8 1j 4 1e 8 1 e 1 2 1c8 1 bz 1 1ws 1 3 1 3h 1 ch 2 7i 18 4 2s c f 2 f 1 "
 "f 1 11 n 4h 1k t d 18 4 9 7 2 e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 "
 "13 9k 8 e 2 d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2k a 1 "},
{" gc=Currency_Symbol gc=Sc ",
 "10 1 3h 4 yx 1 3f 1 du 2 du 2 7 1 6t 1 7b 1 g5 1 1wb 1 1qc y qra 1 gxv 1 30 1 4a 1 63 2 3 2 6ba "
 "4 12ji 1 1ww 1 "},
{" gc=Modifier_Symbol gc=Sk ",
 "2m 1 1 1 1z 1 6 1 4 1 3 1 eh 4 c e 5 7 1 1 1 h 39 1 e 2 zm 1 4l0 1 1 3 b 3 d 3 d 3 d 2 3a4 2 "
 "ndv n 9 2 2v 2 r4 1 e 2 fuu h or 1 1 1 4i 1 1c7r 5 "},
{" gc=Math_Symbol gc=Sm ",
 "17 1 g 3 1p 1 1 1 19 1 4 1 11 1 v 1 la 1 en 3 56j 1 d 1 13 3 d 3 3v 1 13 5 6 1 1w 5 5 2 4 1 2 1 "
 "2 1 7 1 v 2 2 1 1 1 v 7g w 2 2i 1 u p 14 6 d1 1 9 1 1i 8 33 1 9c 5 2 v a g 74 3n m 1r 4 w 2 76 "
 "1c l 2 6 1524 1 mw 1 1 3 4k 1 g 3 1p 1 1 1 3n 1 6 4 2ox 2 1274 1 1jk 1 p 1 v 1 p 1 v 1 p 1 v 1 "
 "p 1 v 1 p 1 4ks 2 1y6 9 "},
{" gc=Other_Symbol gc=So ",
 "4m 1 2 1 4 1 1 1 r5 1 7e 2 3j 2 5q 1 a 1 j 2 6v 1 eb 1 ad 1 3m 6 1 1 3o 1 5r 1 15 1 av 3 f 1 1 "
 "3 2 6 k 1 1 1 1 1 3p 8 1 6 1 2 5 4 5h 2 kw a k3 1 k2 1 4d y 9t a 9 9 137 2 1 4 1 2 a 1 1 2 6 6 "
 "1 1 1 1 1 1 4 1 b 2 e 1 1 2 1 1 1m 2 9 5 2 4 1 2 1 2 1 7 1 v 2 2 1 1 1 v 7g 8 4 k 2 7 2 29 1 u "
 "p 14 6 20 m b 29 26 m 53 1 9 1 1i 8 33 1 6w 18 18 1s 74 e8 1c l 2 6 13 2 3u 6d 6 9x 2 1a q 1 2h "
 "c 5y q g 4 1 d 2 c 1 l 2 6 2 9c 2 4 a w 12 9 1 g v b u 8 1 f w a 13 f 8w 534 1s h3k 1j o1 4 a 2 "
 "1 1 fx 3 g21 g a5 g 1s 2 1i 8 19 3 dg 1 3 1 4 2 d 2 8p 9 1l h 2 3 1 d 3 1 1b 19 1a2 2 gf 1 so 8 "
 "1nq 1 1p1 8 4 h eve 4 5 1 g2e 1 31f 6o a 3 3 c4 6 n f g 2o 38 1o 6u a 13 2 1o 5 3 m 2 7 u 4 1p "
 "l 1u 3 1 56 2f x5 e8 1j 4 1e 8 1 e 1 2 1c8 1 28s 1 3l 1 k1 18 4 2s c f 2 f 1 f 1 11 n 4h 1k t d "
 "18 4 9 7 2 e 6 4a 6z 5 k9 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 1q 9k 8 e 2 d 3 b "
 "3 1l 1 1 4 g 2 c 4 a 7 43 1 2k a 1 "},
{" gc=Separator gc=Z ",
 "w 1 3j 1 4bj 1 1vj b t 2 5 1 1b 1 334 1 "},
{" gc=Line_Separator gc=Zl ",
 "6co 1 "},
{" gc=Paragraph_Separator gc=Zp ",
 "6cp 1 "},
{" gc=Space_Separator gc=Zs ",
 "w 1 3j 1 4bj 1 1vj b 10 1 1b 1 334 1 "},
{" sc=Adlam sc=Adlm ",
 "2olc 24 4 a 4 2 "},
{" sc=Caucasian_Albanian sc=Aghb ",
 "1flc 1g b 1 "},
{" sc=Ahom ",
 "1j40 r 2 f 4 n "},
{" sc=Arabic sc=Arab ",
 "16o 5 1 6 1 e 1 3 1 w 1 a b q 1 30 1 y 28 1c 6o y 5 23 1 t 1bv4 dq 2 40 w g 34 5 1 3r 31f v 1v "
 "6 8 9 x 6 181s 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 "
 "1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 1g 2 "},
{" sc=Imperial_Aramaic sc=Armi ",
 "1g74 m 1 9 "},
{" sc=Armenian sc=Armn ",
 "10x 12 2 1e 2 3 1chv 5 "},
{" sc=Avestan sc=Avst ",
 "1gqo 1i 3 7 "},
{" sc=Balinese sc=Bali ",
 "5c0 25 1 1e "},
{" sc=Bamum sc=Bamu ",
 "www 2g 124o ft "},
{" sc=Bassa_Vah sc=Bass ",
 "1zo0 u 2 6 "},
{" sc=Batak sc=Batk ",
 "5hc 1g 8 4 "},
{" sc=Bengali sc=Beng ",
 "1vk 4 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p "},
{" sc=Beria_Erfe sc=Berf ",
 "20f4 p 2 p "},
{" sc=Bhaiksuki sc=Bhks ",
 "1k3k 9 1 19 1 e a t "},
{" sc=Bopomofo sc=Bopo ",
 "kq 2 93t 17 34 w "},
{" sc=Brahmi sc=Brah ",
 "1hq8 26 4 10 9 1 "},
{" sc=Braille sc=Brai ",
 "7wg 74 "},
{" sc=Buginese sc=Bugi ",
 "54w s 2 2 "},
{" sc=Buhid sc=Buhd ",
 "4lc k "},
{" sc=Chakma sc=Cakm ",
 "1hxc 1h 1 i "},
{" sc=Canadian_Aboriginal sc=Cans ",
 "3y8 hs fk 1y 1ewq g "},
{" sc=Carian sc=Cari ",
 "1f34 1d "},
{" sc=Cham ",
 "xkw 1j 9 e 2 a 2 4 "},
{" sc=Cherokee sc=Cher ",
 "3vk 2e 2 6 twy 28 "},
{" sc=Chorasmian sc=Chrs ",
 "1ho0 s "},
{" sc=Coptic sc=Copt sc=Qaac ",
 "rm e 80g 38 5 7 "},
{" sc=Cypro_Minoan sc=Cpmn ",
 "1nyo 2r "},
{" sc=Cypriot sc=Cprt ",
 "1g5c 6 2 1 1 18 1 2 3 1 2 1 "},
{" sc=Cyrillic sc=Cyrl ",
 "sg 3p 2 4p 4ls b 4g 1 24 1 38n w nr4 2o ham 2 18n4 1q x 1 "},
{" sc=Devanagari sc=Deva ",
 "1s0 29 4 f 2 q vhc w mio a "},
{" sc=Dives_Akuru sc=Diak ",
 "1ji8 7 2 1 2 8 1 2 1 u 1 2 2 c 9 a "},
{" sc=Dogra sc=Dogr ",
 "1jb4 1o "},
{" sc=Deseret sc=Dsrt ",
 "1fcw 28 "},
{" sc=Duployan sc=Dupl ",
 "2fpc 2z 5 d 3 9 7 a 2 4 "},
{" sc=Egyptian_Hieroglyphs sc=Egyp ",
 "1o1s uu a 32z "},
{" sc=Elbasan sc=Elba ",
 "1fk0 14 "},
{" sc=Elymaic sc=Elym ",
 "1hpc n "},
{" sc=Ethiopic sc=Ethi ",
 "3k0 21 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 w 3 q 546 n 9 7 1 7 1 7 "
 "1 7 1 7 1 7 1 7 1 7 opu 6 2 6 2 6 9 7 1 7 1qk1 7 1 4 1 2 1 f "},
{" sc=Garay sc=Gara ",
 "1h6o 12 3 t 8 2 "},
{" sc=Georgian sc=Geor ",
 "3a8 12 1 1 5 1 2 17 1 4 2a8 17 2 3 37k 12 1 1 5 1 "},
{" sc=Glagolitic sc=Glag ",
 "8ow 2o 2e1s 7 1 h 2 7 1 2 1 5 "},
{" sc=Gunjala_Gondi sc=Gong ",
 "1kdc 6 1 2 1 11 1 2 1 6 7 a "},
{" sc=Masaram_Gondi sc=Gonm ",
 "1kao 7 1 2 1 18 3 1 1 2 1 9 8 a "},
{" sc=Gothic sc=Goth ",
 "1f74 r "},
{" sc=Grantha sc=Gran ",
 "1ibk 4 1 8 2 2 2 m 1 7 1 2 1 5 2 9 2 2 2 3 2 1 6 1 5 7 2 7 3 5 "},
{" sc=Greek sc=Grek ",
 "og 4 1 3 2 4 1 1 4 1 1 1 1 3 1 1 1 k 1 1r e g 4yu 5 1e 5 4 5 2c 1 8w m 2 6 2 12 2 6 2 8 1 1 1 1 "
 "1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 87 1 rb2 1 gyi 27 h 1 155r 1y "},
{" sc=Gujarati sc=Gujr ",
 "22p 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 c 7 7 "},
{" sc=Gurung_Khema sc=Gukh ",
 "1xq8 1m "},
{" sc=Gurmukhi sc=Guru ",
 "1z5 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 5 4 2 2 3 3 1 7 4 1 1 7 h "},
{" sc=Hangul sc=Hang ",
 "3cw 74 5ym 2 75 2m 35 v 1t v nhd t hv 35s 0 35s 0 2as c n 4 1d 7tw v 3 6 2 6 2 6 2 3 "},
{" sc=Han sc=Hani ",
 "96o q 1 2h c 5y 1b 1 1 1 p 9 e 4 qs 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 e8 hkw a6 2 2y "
 "n48 2 c 7 sg9 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 35s "
 "0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" sc=Hanunoo sc=Hano ",
 "4kg l "},
{" sc=Hatran sc=Hatr ",
 "1gbk j 1 2 5 5 "},
{" sc=Hebrew sc=Hebr ",
 "13l 1j 8 r 4 6 1cfc q 1 5 1 1 1 2 1 2 1 a "},
{" sc=Hiragana sc=Hira ",
 "9j5 2e 6 3 23q9 7z i 1 t 3 crx 1 "},
{" sc=Anatolian_Hieroglyphs sc=Hluw ",
 "1s00 g7 "},
{" sc=Pahawh_Hmong sc=Hmng ",
 "1zpc 1y a a 1 7 1 l 5 j "},
{" sc=Nyiakeng_Puachue_Hmong sc=Hmnp ",
 "2n0g 19 3 e 2 a 4 2 "},
{" sc=Old_Hungarian sc=Hung ",
 "1h1c 1f d 1f 7 6 "},
{" sc=Old_Italic sc=Ital ",
 "1f5s 10 9 3 "},
{" sc=Javanese sc=Java ",
 "xhc 26 2 a 4 2 "},
{" sc=Kayah_Li sc=Kali ",
 "xds 1a 1 1 "},
{" sc=Katakana sc=Kana ",
 "9lt 2i 2 3 6o g 5s 1b 1 2g 14b2 a 1 19 ytu 4 1 7 1 2 1 1 7z 3 1e 1 e 4 "},
{" sc=Kawi ",
 "1kow h 1 15 3 t "},
{" sc=Kharoshthi sc=Khar ",
 "1gjk 4 1 2 5 8 1 3 1 t 2 3 4 a 7 9 "},
{" sc=Khmer sc=Khmr ",
 "4n4 2m 2 a 6 a di w "},
{" sc=Khojki sc=Khoj ",
 "1i4g i 1 1b "},
{" sc=Khitan_Small_Script sc=Kits ",
 "20o4 1 5cr d2 15 1 "},
{" sc=Kannada sc=Knda ",
 "2gw d 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 3 1 4 2 a 1 3 "},
{" sc=Kirat_Rai sc=Krai ",
 "205c 1m "},
{" sc=Kaithi sc=Kthi ",
 "1hts 1v a 1 "},
{" sc=Tai_Tham sc=Lana ",
 "55s 1r 1 t 2 b 6 a 6 e "},
{" sc=Lao sc=Laoo ",
 "2v5 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 "},
{" sc=Latin sc=Latn ",
 "1t q 6 q 1b 1 f 1 5 n 1 v 1 ch 13 5 55n 12 6 1d 5 4 5 d 1 1y 1t 74 a9 1 d 1 g d 3x 2 6 1 r 1 h "
 "15 253 w o82 2u 3 2a k f mo 17 1 9 1 4 fpy 7 t6 q 6 q 1lx 6 1 16 1 9 16it v 6 6 "},
{" sc=Lepcha sc=Lepc ",
 "5j4 1k 3 f 3 3 "},
{" sc=Limbu sc=Limb ",
 "4xs v 1 c 4 c 4 1 3 c "},
{" sc=Linear_A sc=Lina ",
 "1fr4 8n 9 m a 8 "},
{" sc=Linear_B sc=Linb ",
 "1ekg c 1 q 1 j 1 2 1 f 2 e y 3f "},
{" sc=Lisu ",
 "wk0 1c o8g 1 "},
{" sc=Lycian sc=Lyci ",
 "1f28 t "},
{" sc=Lydian sc=Lydi ",
 "1gdc q 5 1 "},
{" sc=Mahajani sc=Mahj ",
 "1hzk 13 "},
{" sc=Makasar sc=Maka ",
 "1ko0 p "},
{" sc=Mandaic sc=Mand ",
 "1mo s 2 1 "},
{" sc=Manichaean sc=Mani ",
 "1gow 13 4 c "},
{" sc=Marchen sc=Marc ",
 "1k6o w 2 m 1 e "},
{" sc=Medefaidrin sc=Medf ",
 "20cg 2j "},
{" sc=Mende_Kikakui sc=Mend ",
 "2oe8 5h 2 g "},
{" sc=Meroitic_Cursive sc=Merc ",
 "1ggw o 4 k 2 1a "},
{" sc=Meroitic_Hieroglyphs sc=Mero ",
 "1gg0 w "},
{" sc=Malayalam sc=Mlym ",
 "2kg d 1 3 1 1f 1 3 1 6 4 g 2 q "},
{" sc=Modi ",
 "1iww 1x b a "},
{" sc=Mongolian sc=Mong ",
 "4qo 2 2 1 1 k 6 2h 7 17 1e45 d "},
{" sc=Mro sc=Mroo ",
 "1zk0 v 1 a 4 2 "},
{" sc=Meetei_Mayek sc=Mtei ",
 "xr4 n 5l 1a 2 a "},
{" sc=Multani sc=Mult ",
 "1i80 7 1 1 1 4 1 f 1 b "},
{" sc=Myanmar sc=Mymr ",
 "35s 4g u9s v 2p w le8 k "},
{" sc=Nag_Mundari sc=Nagm ",
 "2nrk 16 "},
{" sc=Nandinagari sc=Nand ",
 "1jmo 8 2 1a 2 b "},
{" sc=Old_North_Arabian sc=Narb ",
 "1gn4 w "},
{" sc=Nabataean sc=Nbat ",
 "1g8w v 8 9 "},
{" sc=Newa ",
 "1iio 2k 1 5 "},
{" sc=Nko sc=Nkoo ",
 "1j4 1n 2 3 "},
{" sc=Nushu sc=Nshu ",
 "20o1 1 cy6 b0 "},
{" sc=Ogham sc=Ogam ",
 "4g0 t "},
{" sc=Ol_Chiki sc=Olck ",
 "5lc 1c "},
{" sc=Ol_Onal sc=Onao ",
 "2nyo 17 4 1 "},
{" sc=Old_Turkic sc=Orkh ",
 "1gxs 21 "},
{" sc=Oriya sc=Orya ",
 "269 3 1 8 2 2 2 m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i "},
{" sc=Osage sc=Osge ",
 "1fhs 10 4 10 "},
{" sc=Osmanya sc=Osma ",
 "1fgg u 2 a "},
{" sc=Old_Uyghur sc=Ougr ",
 "1hm8 q "},
{" sc=Palmyrene sc=Palm ",
 "1g80 w "},
{" sc=Pau_Cin_Hau sc=Pauc ",
 "1juo 1l "},
{" sc=Old_Permic sc=Perm ",
 "1f80 17 "},
{" sc=Phags_Pa sc=Phag ",
 "x8g 1k "},
{" sc=Inscriptional_Pahlavi sc=Phli ",
 "1gtc j 5 8 "},
{" sc=Psalter_Pahlavi sc=Phlp ",
 "1gu8 i 7 4 c 7 "},
{" sc=Phoenician sc=Phnx ",
 "1gcg s 3 1 "},
{" sc=Miao sc=Plrd ",
 "20hs 23 4 1l 7 h "},
{" sc=Inscriptional_Parthian sc=Prti ",
 "1gsg m 2 8 "},
{" sc=Rejang sc=Rjng ",
 "xf4 10 b 1 "},
{" sc=Hanifi_Rohingya sc=Rohg ",
 "1h4w 14 8 a "},
{" sc=Runic sc=Runr ",
 "4gw 23 3 b "},
{" sc=Samaritan sc=Samr ",
 "1kw 1a 2 f "},
{" sc=Old_South_Arabian sc=Sarb ",
 "1gm8 w "},
{" sc=Saurashtra sc=Saur ",
 "xa8 1y 8 c "},
{" sc=SignWriting sc=Sgnw ",
 "2l8g i4 f 5 1 f "},
{" sc=Shavian sc=Shaw ",
 "1ff4 1c "},
{" sc=Sharada sc=Shrd ",
 "1i0w 2o 1vk 8 "},
{" sc=Siddham sc=Sidd ",
 "1itc 1i 2 12 "},
{" sc=Sidetic sc=Sidt ",
 "1ge8 q "},
{" sc=Khudawadi sc=Sind ",
 "1i9c 1n 5 a "},
{" sc=Sinhala sc=Sinh ",
 "2o1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 3 1fcc k "},
{" sc=Sogdian sc=Sogd ",
 "1hkg 16 "},
{" sc=Old_Sogdian sc=Sogo ",
 "1hj4 14 "},
{" sc=Sora_Sompeng sc=Sora ",
 "1hw0 p 7 a "},
{" sc=Soyombo sc=Soyo ",
 "1jrk 2b "},
{" sc=Sundanese sc=Sund ",
 "5fk 1s 74 8 "},
{" sc=Sunuwar sc=Sunu ",
 "1k1s y e a "},
{" sc=Syloti_Nagri sc=Sylo ",
 "x6o 19 "},
{" sc=Syriac sc=Syrc ",
 "1ds e 1 1o 2 3 7k b "},
{" sc=Tagbanwa sc=Tagb ",
 "4m8 d 1 3 1 2 "},
{" sc=Takri sc=Takr ",
 "1j0g 1m 6 a "},
{" sc=Tai_Le sc=Tale ",
 "500 u 2 5 "},
{" sc=New_Tai_Lue sc=Talu ",
 "51c 18 4 q 6 b 3 2 "},
{" sc=Tamil sc=Taml ",
 "29u 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 1 6 1 e l 1ih1 1e d 1 "},
{" sc=Tangut sc=Tang ",
 "20o0 1 v 35s 0 268 e8 v 2p 37 "},
{" sc=Tai_Viet sc=Tavt ",
 "xog 1v o 5 "},
{" sc=Tai_Yo sc=Tayo ",
 "2o5c v 1 m 8 2 "},
{" sc=Telugu sc=Telu ",
 "2dc d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 9 "},
{" sc=Tifinagh sc=Tfng ",
 "8xc 1k 7 2 e 1 "},
{" sc=Tagalog sc=Tglg ",
 "4jk m 9 1 "},
{" sc=Thaana sc=Thaa ",
 "1hc 1e "},
{" sc=Thai ",
 "2rl 1m 5 s "},
{" sc=Tibetan sc=Tibt ",
 "2yo 20 1 10 4 13 1 10 1 f 1 7 4 2 "},
{" sc=Tirhuta sc=Tirh ",
 "1im8 20 8 a "},
{" sc=Tangsa sc=Tnsa ",
 "1zlc 27 1 a "},
{" sc=Todhri sc=Todr ",
 "1fpc 1g "},
{" sc=Tolong_Siki sc=Tols ",
 "1kfk 18 4 a "},
{" sc=Toto ",
 "2nbk v "},
{" sc=Tulu_Tigalari sc=Tutg ",
 "1if4 a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 1 a 1 2 8 2 "},
{" sc=Ugaritic sc=Ugar ",
 "1f9c u 1 1 "},
{" sc=Vai sc=Vaii ",
 "wlc 8c "},
{" sc=Vithkuqi sc=Vith ",
 "1fn4 b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 "},
{" sc=Warang_Citi sc=Wara ",
 "1jfk 2b c 1 "},
{" sc=Wancho sc=Wcho ",
 "2ncw 1m 5 1 "},
{" sc=Old_Persian sc=Xpeo ",
 "1fa8 10 4 e "},
{" sc=Cuneiform sc=Xsux ",
 "1kw0 pm 2u 33 1 5 b 5g "},
{" sc=Yezidi sc=Yezi ",
 "1hfk 16 1 3 2 2 "},
{" sc=Yi sc=Yiii ",
 "vls wd 3 1j "},
{" sc=Zanabazar_Square sc=Zanb ",
 "1jpc 20 "},
{" sc=Inherited sc=Zinh sc=Qaai ",
 "lc 34 7p 2 ck b q 1 kg 4 3ff 1a 2 c dg 3 1 d 1 7 4 1 6 1 3 2 5i 1s ek 2 5e x 309 4 2z 2 14kl g "
 "g e r3 1 6a 1 38a 1 1138 1a 2 n f4 3 h 8 2 7 u 4 h45u 6o "},
{" sc=Common sc=Zyyy ",
 "0 1t q 6 q 1b 1 f 1 5 n 1 v 1 ch 13 5 5 2 k 38 1 9 1 6 1 1 1 hp 1 6 1 e 1 3 1 w 1 4c 1 ec 1 3l "
 "2 yh 1 b9 4 82 1 167 3 1z 2 5n 2 1 1 y5 1 d 1 7 4 1 6 1 3 2 1 lh c 2 2f 1 b 3 b 1 f h y 1q 12 1 "
 "3 2 6 1 r 1 h 15 3 4 ii m b l ps 74 hg 2 3u e8 2m b6 l 1 1 1 p f 8 4 4 2j 2 3 1 2i 2 43 g w 12 "
 "9 1 1c 1s v 29 1b 1 2g 4o 534 1s hkw y 2u 3 4l a 6s 1 4g 1 az 1 e 2 g5u 2 5s a m z 1 j 1 4 43 1 "
 "1 w q 6 q b a 1 19 2 1s 7 1 7 a 5 76 3 4 19 3 9 28 d 1f 19 6c r 10o4 4 318 71 3 c4 6 n f h 2n "
 "38 1o 6u a 13 2 1q 3 h 8 2 7 u 4 1p 5x k c k c 2f 9 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 "
 "1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 1e 41d 1w 24 1p jm 18 4 2s c f 2 f 1 f 1 11 a 4u "
 "1k q 1 2 d 18 4 9 7 2 e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 "
 "e 2 d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v gvly 1 u 2o "},
{" sc=Unknown sc=Zzzz ",
 "oo 2 6 4 7 1 1 1 k 1 b1 1 12 2 1e 2 3 1 1j 8 r 4 6 b 7i 1 1o 2 2t e 1n 2 1d 2 f 1 s 2 1 1 b 5 y "
 "5 6l 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p 2 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 "
 "5 4 2 2 3 3 1 7 4 1 1 7 h a 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 c 7 7 1 3 1 8 2 2 2 "
 "m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i a 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 "
 "1 6 1 e l 5 d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 m 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 "
 "3 1 4 2 a 1 3 c d 1 3 1 1f 1 3 1 6 4 g 2 q 1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 3 c 1m "
 "4 t 11 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 20 1 10 4 13 1 10 1 f 1 d 11 5i 1 1 5 1 2 ah "
 "1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 w 3 q 6 2e 2 6 2 il 3 2h 7 m 9 "
 "o 9 k c d 1 3 1 2 c 2m 2 a 6 a 6 q 6 2h 7 17 5 1y a v 1 c 4 c 4 1 3 16 2 5 b 18 4 q 6 b 3 1q 2 "
 "1t 1 t 2 b 6 a 6 e 2 1a 2 c k 25 1 4m 8 1o 3 f 3 1q 5 17 2 b 8 17 5 eu 2 6 2 12 2 6 2 8 1 1 1 1 "
 "1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 1 2t 1 c 2 r 1 d 3 y e x f 3w 4 ii m b l 1ec 2 am 5 19 1 1 "
 "5 1 2 1k 7 2 e o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 3i y q 1 2h c 5y q 28 1 2e 2 2v 5 17 1 2m 1 "
 "2e 9 1c 1 mlp 3 1j 9 9o k 54 8 65 k 1o 3 a 6 1k 8 1y 8 c 6 38 b u 3 26 1 b 4 x 1 1j 9 e 2 a 2 "
 "2v o s a 6 2 6 2 6 9 7 1 7 1 1o 4 3i 2 a 6 8mc c n 4 1d sk 0 35s 0 2kg a6 2 2y 12 7 c 5 5 q 1 5 "
 "1 1 1 2 1 2 1 i2 w 16 6 1f 1 j 1 4 4 5 1 3r 2 1 1 5a 3 6 2 6 2 6 2 3 3 7 1 7 a 5 2 c 1 q 1 j 1 "
 "2 1 f 2 e y 3f 5 3 4 19 3 2g 1 d 3 1 1b 1a 3m t 3 1d f s 4 10 9 u 5 17 5 u 1 11 4 e 16 4e 2 a 6 "
 "10 4 10 4 14 8 1g b c 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 "
 "1 2 3 1 2 n 1 20 8 9 1c j 1 2 5 x 3 r 5 r 12 1k 4 k 2 1e 1 2 5 8 1 3 1 t 2 3 4 a 7 9 7 1s w 13 "
 "4 c 9 1i 3 t 2 r 5 q 7 4 c 7 28 21 1j 1f d 1f 7 1a 8 a 6 12 3 t 8 2 5s v 1 16 1 3 2 2 g 6 8 9 x "
 "1a 8 16 m q 12 s k n 9 26 4 10 9 1w a 1 2 p 7 a 6 1h 1 i 8 13 9 2o 1 k b i 1 1b 1q 7 1 1 1 4 1 "
 "f 1 b 6 1n 5 a 6 4 1 8 2 2 2 m 1 7 1 2 1 5 1 a 2 2 2 3 2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a "
 "1 1 2 1 1 4 1 a 1 2 8 2 t 2k 1 5 u 20 8 a 4m 1i 2 12 y 1x b a 6 d j 1m 6 a 6 k s r 2 f 4 n 55 "
 "1o 2s 2b c 8 2 1 2 8 1 2 1 u 1 2 2 c 9 a 1y 8 2 1a 2 b r 20 8 2b d 21 7 a 2e 8 2g y e a 6 9 1 "
 "19 1 e a t 3 w 2 m 1 e 21 7 1 2 1 18 3 1 1 2 1 9 8 a 6 6 1 2 1 11 1 2 1 6 7 a 6 18 4 a 6u p 7 h "
 "1 15 3 t 2d 1 f 1e d pn 2u 33 1 5 b 5g 218 2r d uu a 32z 5 g7 35s 0 249 1m 1c6 ft 7 v 1 a 4 29 "
 "1 a 6 u 2 6 a 1y a a 1 7 1 l 5 j c0 1m 5i 2j 5 p 2 p 18 23 4 1l 7 h 1s 5 b 7 9 5p2 15 w 2p 37 "
 "35s 0 35s 0 e5 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 2 8 318 71 3 c4 6 n f h f "
 "1a 2 n 9 38 1o 6u a 13 2 5e l 1y 3e k c k c 2f 9 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t "
 "1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 ji f 5 1 f uo v 6 6 5x 7 1 h 2 7 1 2 1 5 5 1q x 1 "
 "34 19 3 e 2 a 4 2 8w v h 1m 5 1 cw 16 5y 17 4 1 5c v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h 2 g 15 24 4 "
 "a 4 2 lt 1w 24 1p 5e 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 "
 "1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 1g 2 7i 18 4 2s c f 2 f 1 f 1 11 a 4u "
 "1k t d 18 4 9 7 2 e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 e 2 "
 "d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v sl wyo w 3dq 2 4ge 2 5rl f ha 1wi f2 15u 3t7 5 6ju 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 29z 1 u 2o 3k 6o 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 2s0 "},
{" scx=Adlam scx=Adlm ",
 "17j 1 w 1 55a 1 2r5 1 2fge 24 4 a 4 2 "},
{" scx=Caucasian_Albanian scx=Aghb ",
 "lg 1 18 1 18 1 1exd 1g b 1 "},
{" scx=Ahom ",
 "1j40 r 2 f 4 n "},
{" scx=Arabic scx=Arab ",
 "16o 5 1 5z 1 y 28 1c 6o y 5 23 1 t 4lr 1 2r5 1 14i6 hs w g 34 5 1 3r rn s 290 v 1v 6 8 9 x 6 "
 "181s 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 1 1 1 1 1 2 1 1 "
 "2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 1g 2 "},
{" scx=Imperial_Aramaic scx=Armi ",
 "1g74 m 1 9 "},
{" scx=Armenian scx=Armn ",
 "lk 1 fc 12 2 1e 2 3 1chv 5 "},
{" scx=Avestan scx=Avst ",
 "53 1 8zc 2 17m6 1i 3 7 "},
{" scx=Balinese scx=Bali ",
 "5c0 25 1 1e "},
{" scx=Bamum scx=Bamu ",
 "www 2g 124o ft "},
{" scx=Bassa_Vah scx=Bass ",
 "1zo0 u 2 6 "},
{" scx=Batak scx=Batk ",
 "5hc 1g 8 4 "},
{" scx=Bengali scx=Beng ",
 "jg 1 1as 2 h 2 q 4 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p 3pt 1 1 1 2 2 1 1 8 1 8 "
 "1 2 1 4 1 2 3 rnd 1 "},
{" scx=Beria_Erfe scx=Berf ",
 "20f4 p 2 p "},
{" scx=Bhaiksuki scx=Bhks ",
 "1k3k 9 1 19 1 e a t "},
{" scx=Bopomofo scx=Bopo ",
 "jr 1 1 3 d 1 g 2 8wl 3 4 a 1 d a 4 2 1 6 1 5f 1 9 17 34 w 14ed 2 7u 5 "},
{" scx=Brahmi scx=Brah ",
 "1hq8 26 4 10 9 1 "},
{" scx=Braille scx=Brai ",
 "7wg 74 "},
{" scx=Buginese scx=Bugi ",
 "54w s 2 2 sdr 1 "},
{" scx=Buhid scx=Buhd ",
 "4l1 2 9 k "},
{" scx=Chakma scx=Cakm ",
 "1ye a 18w a 1epi 1h 1 i "},
{" scx=Canadian_Aboriginal scx=Cans ",
 "3y8 hs fk 1y 1ewq g "},
{" scx=Carian scx=Cari ",
 "53 1 68y 1 2 1 2qb 1 15ym 1d "},
{" scx=Cham ",
 "xkw 1j 9 e 2 a 2 4 "},
{" scx=Cherokee scx=Cher ",
 "lc 3 1 1 6 2 m 2 b 2 38u 2e 2 6 twy 28 "},
{" scx=Chorasmian scx=Chrs ",
 "1ho0 s "},
{" scx=Coptic scx=Copt scx=Qaac ",
 "53 1 g8 1 3 2 1 1 30 2 30 e 80g 38 5 7 7r 1 1614 s "},
{" scx=Cypro_Minoan scx=Cpmn ",
 "1erk 2 972 2r "},
{" scx=Cypriot scx=Cprt ",
 "1erk 3 4 19 3 9 1c0 6 2 1 1 18 1 2 3 1 2 1 "},
{" scx=Cyrillic scx=Cyrl ",
 "jg 1 1v 3 1 1 1 1 1 1 2 1 5 1 6m 8g 4ls b 4g 1 24 1 3j 1 353 w 1v 1 np8 2o ham 2 18n4 1q x 1 "},
{" scx=Devanagari scx=Deva ",
 "jg 1 18j 2b 2 17 3tc 13 1 2 s6 1 qpr a 4m w mio a "},
{" scx=Dives_Akuru scx=Diak ",
 "1ji8 7 2 1 2 8 1 2 1 u 1 2 2 c 9 a "},
{" scx=Dogra scx=Dogr ",
 "1us c vcw a m2u 1o "},
{" scx=Deseret scx=Dsrt ",
 "1fcw 28 "},
{" scx=Duployan scx=Dupl ",
 "53 1 gf 2 1 1 o 2 8if 1 26kj 2z 5 d 3 9 7 a 2 8 "},
{" scx=Egyptian_Hieroglyphs scx=Egyp ",
 "1o1s uu a 32z "},
{" scx=Elbasan scx=Elba ",
 "53 1 gd 1 1eyi 14 "},
{" scx=Elymaic scx=Elym ",
 "1hpc n "},
{" scx=Ethiopic scx=Ethi ",
 "lq 1 2y9 21 1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 w 3 q 546 n 9 7 1 "
 "7 1 7 1 7 1 7 1 7 1 7 1 7 opu 6 2 6 2 6 9 7 1 7 1qk1 7 1 4 1 2 1 f "},
{" scx=Garay scx=Gara ",
 "170 1 e 1 3 1 1fz4 12 3 t 8 2 "},
{" scx=Georgian scx=Geor ",
 "53 1 y9 1 26u 12 1 1 5 1 2 1c 2a8 17 2 3 pm 1 2hx 12 1 1 5 1 77 1 "},
{" scx=Glagolitic scx=Glag ",
 "53 1 gb 1 1 1 am 1 2 1 75 1 29d 1 31a 1 2at 2o df 1 nqj 1 1pxs 7 1 h 2 7 1 2 1 5 "},
{" scx=Gunjala_Gondi scx=Gong ",
 "53 1 1po 2 1iii 6 1 2 1 11 1 2 1 6 7 a "},
{" scx=Masaram_Gondi scx=Gonm ",
 "1us 2 1ifu 7 1 2 1 18 3 1 1 2 1 9 8 a "},
{" scx=Gothic scx=Goth ",
 "53 1 gc 2 2 1 14 1 1eke r "},
{" scx=Grantha scx=Gran ",
 "1u9 2 h 2 hs e 3bw 1 1 2 u 3 3 2 s6 1 1btb 4 1 8 2 2 2 m 1 7 1 2 1 5 1 a 2 2 2 3 2 1 6 1 5 7 2 "
 "7 3 5 2fv 2 1 1 "},
{" scx=Greek scx=Grek ",
 "53 1 g8 2 2 1 1 1 1 1 a 1 1a 1 2 1 16 8 2 4 1 1 4 1 1 1 1 3 1 1 1 k 1 1r e g 4yu 5 1e 5 4 5 2c "
 "3 8u m 2 6 2 12 2 6 2 8 1 1 1 1 1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 2m 1 5k 1 rb2 1 gyi 27 h 1 "
 "155r 1y "},
{" scx=Gujarati scx=Gujr ",
 "1u9 2 h 2 7v 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 c 7 7 v1s a "},
{" scx=Gurung_Khema scx=Gukh ",
 "1ut 1 1vve 1m "},
{" scx=Gurmukhi scx=Guru ",
 "1u9 2 h 2 4b 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 5 4 2 2 3 3 1 7 4 1 1 7 h v5l a "},
{" scx=Hangul scx=Hang ",
 "3cw 74 5xd 3 4 a 1 d e 3 6 1 5f 1 1h 2m 35 v 1t v nhd t hv 35s 0 35s 0 2as c n 4 1d 7k9 2 7u 5 "
 "1m v 3 6 2 6 2 6 2 3 "},
{" scx=Han scx=Hani ",
 "53 1 91k q 1 2h c 5y q g 1 3 1 d 1 d 1 d 2 1 6 9 57 1 44 g w 12 9 1 1c 14 1k 1d f c 1f 1 2g p a "
 "5 2o v 1 35s 0 1xc 1s 35s 0 35s 0 35s 0 35s 0 35s 0 e8 1ds 8 g6w a6 2 2y ob 2 7u 5 m7w 2 c 7 "
 "jmx i 63i 2 2pa 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 1cw w 35s 0 7y 2 "
 "35s 0 1am 2 35s 0 2lt f ha 1wi f2 15u 35s 0 nf 5 35s 0 35s 0 8a "},
{" scx=Hanunoo scx=Hano ",
 "4kg n "},
{" scx=Hatran scx=Hatr ",
 "1gbk j 1 2 5 5 "},
{" scx=Hebrew scx=Hebr ",
 "lj 2 i0 1j 8 r 4 6 1cfc q 1 5 1 1 1 2 1 2 1 a "},
{" scx=Hiragana scx=Hira ",
 "9hd 3 4 a 1 d g 6 1 1 4 2 3 2e 2 8 2i 2 14js 2 7u 5 a 1 19 2 yu9 7z i 1 t 3 crx 1 "},
{" scx=Anatolian_Hieroglyphs scx=Hluw ",
 "1s00 g7 "},
{" scx=Pahawh_Hmong scx=Hmng ",
 "1zpc 1y a a 1 7 1 l 5 j "},
{" scx=Nyiakeng_Puachue_Hmong scx=Hmnp ",
 "2n0g 19 3 e 2 a 4 2 "},
{" scx=Old_Hungarian scx=Hung ",
 "6e2 1 2 1 2qb 1 f 1 17we 1f d 1f 7 6 "},
{" scx=Old_Italic scx=Ital ",
 "1f5s 10 9 3 "},
{" scx=Javanese scx=Java ",
 "xhc 26 1 b 4 2 "},
{" scx=Kayah_Li scx=Kali ",
 "xds 1c "},
{" scx=Katakana scx=Kana ",
 "lh 1 t 1 8v1 3 4 a 1 d g 6 1 1 4 2 2j 4 3 2o 6o g 5s 1b 1 2g 1431 2 7u 1r yts 4 1 7 1 2 1 1 7z "
 "3 1e 1 e 4 "},
{" scx=Kawi ",
 "1kow h 1 15 3 t "},
{" scx=Kharoshthi scx=Khar ",
 "1gjk 4 1 2 5 8 1 3 1 t 2 3 4 a 7 9 "},
{" scx=Khmer scx=Khmr ",
 "4n4 2m 2 a 6 a di w "},
{" scx=Khojki scx=Khoj ",
 "25i a v28 a kw6 i 1 1b "},
{" scx=Khitan_Small_Script scx=Kits ",
 "20o4 1 5cr d2 15 1 "},
{" scx=Kannada scx=Knda ",
 "1u9 2 h 2 m2 d 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 3 1 4 2 a 1 3 34s 1 1 2 6 1 n 1 1 1 ri3 6 "},
{" scx=Kirat_Rai scx=Krai ",
 "205c 1m "},
{" scx=Kaithi scx=Kthi ",
 "1uu a 79d 1 o3i a kli 1v a 1 "},
{" scx=Tai_Tham scx=Lana ",
 "55s 1r 1 t 2 b 6 a 6 e "},
{" scx=Lao scx=Laoo ",
 "2v5 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 "},
{" scx=Latin scx=Latn ",
 "1t q 6 q 1b 1 c 1 2 1 5 n 1 v 1 ch 3 1 a 1 1 3 1 1 9 1 1 1 6 5 r f 1 2 1 1 f 3 7 2 1 2 12 1 5 1 "
 "4 d 7p 2 y2 2 1ig 1 2dg 12 6 1d 5 4 5 d 1 1y 1l 1 7 74 8f 1 1t 1 d 1 g d 2b 1 1l 2 6 1 r 1 h 15 "
 "253 w bb 1 nvs 8 q 2u 3 2a k f 8e 1 e9 17 1 9 1 4 fpy 7 t6 q 6 q 1lx 6 1 16 1 9 16it v 6 6 "},
{" scx=Lepcha scx=Lepc ",
 "5j4 1k 3 f 3 3 "},
{" scx=Limbu scx=Limb ",
 "1ut 1 32y v 1 c 4 c 4 1 3 c "},
{" scx=Linear_A scx=Lina ",
 "1err 19 y4 8n 9 m a 8 "},
{" scx=Linear_B scx=Linb ",
 "1ekg c 1 q 1 j 1 2 1 f 2 e y 3f 5 3 4 19 3 9 "},
{" scx=Lisu ",
 "jg 1 g 1 8xo 2 n2c 1c o8g 1 "},
{" scx=Lycian scx=Lyci ",
 "6e2 1 18o5 t "},
{" scx=Lydian scx=Lydi ",
 "53 1 8zd 1 178u q 5 1 "},
{" scx=Mahajani scx=Mahj ",
 "53 1 1po c vcw a kra 13 "},
{" scx=Makasar scx=Maka ",
 "1ko0 p "},
{" scx=Mandaic scx=Mand ",
 "18g 1 e7 s 2 1 "},
{" scx=Manichaean scx=Mani ",
 "18g 1 1fgf 13 4 c "},
{" scx=Marchen scx=Marc ",
 "1k6o w 2 m 1 e "},
{" scx=Medefaidrin scx=Medf ",
 "20cg 2j "},
{" scx=Mende_Kikakui scx=Mend ",
 "2oe8 5h 2 g "},
{" scx=Meroitic_Cursive scx=Merc ",
 "1ggw o 4 k 2 1a "},
{" scx=Meroitic_Hieroglyphs scx=Mero ",
 "6e5 1 1a1u w "},
{" scx=Malayalam scx=Mlym ",
 "1u9 2 h 2 pm d 1 3 1 1f 1 3 1 6 4 g 2 q 316 1 n 1 ri5 3 "},
{" scx=Modi ",
 "x80 a lom 1x b a "},
{" scx=Mongolian scx=Mong ",
 "4qo q 6 2h 7 17 1hg 1 34h 2 5 4 19hw d "},
{" scx=Mro scx=Mroo ",
 "1zk0 v 1 a 4 2 "},
{" scx=Meetei_Mayek scx=Mtei ",
 "xr4 n 5l 1a 2 a "},
{" scx=Multani scx=Mult ",
 "21y a 1g5s 7 1 1 1 4 1 f 1 b "},
{" scx=Myanmar scx=Mymr ",
 "35s 4g u4u 1 4x v 2p w le8 k "},
{" scx=Nag_Mundari scx=Nagm ",
 "2nrk 16 "},
{" scx=Nandinagari scx=Nand ",
 "1u9 1 i 2 ow a 35l 1 8 1 7 1 rhx 6 mei 8 2 1a 2 b "},
{" scx=Old_North_Arabian scx=Narb ",
 "1gn4 w "},
{" scx=Nabataean scx=Nbat ",
 "1g8w v 8 9 "},
{" scx=Newa ",
 "1u9 2 3uq 1 1 2 9 1 6 1 1 1 1 1 1csy 2k 1 5 "},
{" scx=Nko scx=Nkoo ",
 "170 1 e 1 3 1 bk 1n 2 3 1cfy 2 "},
{" scx=Nushu scx=Nshu ",
 "20o1 1 cy6 b0 "},
{" scx=Ogham scx=Ogam ",
 "4g0 t "},
{" scx=Ol_Chiki scx=Olck ",
 "5lc 1c "},
{" scx=Ol_Onal scx=Onao ",
 "1us 2 2m3u 17 4 1 "},
{" scx=Old_Turkic scx=Orkh ",
 "6e2 1 2qd 1 17tb 21 "},
{" scx=Oriya scx=Orya ",
 "1u9 2 h 2 bf 3 1 8 2 2 2 m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i 3fm 1 n 1 "},
{" scx=Osage scx=Osge ",
 "ld 1 2 1 6 1 24 1 1etz 10 4 10 "},
{" scx=Osmanya scx=Osma ",
 "1fgg u 2 a "},
{" scx=Old_Uyghur scx=Ougr ",
 "18g 1 1fht 1 vx q "},
{" scx=Palmyrene scx=Palm ",
 "1g80 w "},
{" scx=Pau_Cin_Hau scx=Pauc ",
 "1juo 1l "},
{" scx=Old_Permic scx=Perm ",
 "53 1 g8 1 5 3 a 1 a7 1 1ebw 17 "},
{" scx=Phags_Pa scx=Phag ",
 "4qq 2 1 1 1m1 1 34i 1 nr1 1k "},
{" scx=Inscriptional_Pahlavi scx=Phli ",
 "1gtc j 5 8 "},
{" scx=Psalter_Pahlavi scx=Phlp ",
 "18g 1 1flr i 7 4 c 7 "},
{" scx=Phoenician scx=Phnx ",
 "1gcg s 3 1 "},
{" scx=Miao scx=Plrd ",
 "20hs 23 4 1l 7 h "},
{" scx=Inscriptional_Parthian scx=Prti ",
 "1gsg m 2 8 "},
{" scx=Rejang scx=Rjng ",
 "xf4 10 b 1 "},
{" scx=Hanifi_Rohingya scx=Rohg ",
 "170 1 e 1 3 1 w 1 43 1 1fsb 14 8 a "},
{" scx=Runic scx=Runr ",
 "4gw 2h "},
{" scx=Samaritan scx=Samr ",
 "1kw 1a 2 f 7hu 1 "},
{" scx=Old_South_Arabian scx=Sarb ",
 "1gm8 w "},
{" scx=Saurashtra scx=Saur ",
 "xa8 1y 8 c "},
{" scx=SignWriting scx=Sgnw ",
 "2l8g i4 f 5 1 f "},
{" scx=Shavian scx=Shaw ",
 "53 1 1fa0 1c "},
{" scx=Sharada scx=Shrd ",
 "1u9 1 3ut 1 1 1 2 2 2 1 9 1 2 1 ria 6 2 1 ksn 2o 1vk 8 "},
{" scx=Siddham scx=Sidd ",
 "1itc 1i 2 12 "},
{" scx=Sidetic scx=Sidt ",
 "1ge8 q "},
{" scx=Khudawadi scx=Sind ",
 "1us 2 vd6 a l12 1n 5 a "},
{" scx=Sinhala scx=Sinh ",
 "1us 2 t7 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 3 2yl 1 1cdq k "},
{" scx=Sogdian scx=Sogd ",
 "18g 1 1gbz 16 "},
{" scx=Old_Sogdian scx=Sogo ",
 "1hj4 14 "},
{" scx=Sora_Sompeng scx=Sora ",
 "1hw0 p 7 a "},
{" scx=Soyombo scx=Soyo ",
 "1jrk 2b "},
{" scx=Sundanese scx=Sund ",
 "5fk 1s 74 8 "},
{" scx=Sunuwar scx=Sunu ",
 "lc 2 1 1 9 1 2 1 s 1 3 1 1jf2 y e a "},
{" scx=Syloti_Nagri scx=Sylo ",
 "1us 2 3k a v80 19 "},
{" scx=Syriac scx=Syrc ",
 "lf 2 2 2 1 1 o 3 7 2 1 2 ka 1 e 2 2 1 w 1 a b q 1 3z e 1 1o 2 3 7k b 499 1 1 1 "},
{" scx=Tagbanwa scx=Tagb ",
 "4l1 2 15 d 1 3 1 2 "},
{" scx=Takri scx=Takr ",
 "1us 2 vd6 a ls6 1m 6 a "},
{" scx=Tai_Le scx=Tale ",
 "lc 2 5 2 3 1 2lv a 1s6 u 2 5 "},
{" scx=New_Tai_Lue scx=Talu ",
 "51c 18 4 q 6 b 3 2 "},
{" scx=Tamil scx=Taml ",
 "1u9 2 h 2 f0 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 1 6 1 e l 3bz 1 ro8 1 ky5 1 1 "
 "1 1j 2 2gz 1e d 1 "},
{" scx=Tangut scx=Tang ",
 "9gw g dr 1 1qsw 1 v 35s 0 268 e8 v 2p 37 "},
{" scx=Tai_Viet scx=Tavt ",
 "xog 1v o 5 "},
{" scx=Tai_Yo scx=Tayo ",
 "2o5c v 1 m 8 2 "},
{" scx=Telugu scx=Telu ",
 "1u9 2 h 2 ii d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 9 385 2 1 1 1 1 n 1 "},
{" scx=Tifinagh scx=Tfng ",
 "le 1 1 1 1 4 p 1 8b0 1k 7 2 e 1 "},
{" scx=Tagalog scx=Tglg ",
 "4jk m 9 1 l 2 "},
{" scx=Thaana scx=Thaa ",
 "170 1 e 2 2 1 1s a 7q 1e 1cn4 1 a 1 "},
{" scx=Thai ",
 "jg 1 q 1 17 1 19 1 24v 1m 5 s "},
{" scx=Tibetan scx=Tibt ",
 "2yo 20 1 10 4 13 1 10 1 f 1 7 4 2 6ct 4 "},
{" scx=Tirhuta scx=Tirh ",
 "1u9 2 h 2 3u7 1 c 1 f 1 ri5 a ldy 20 8 a "},
{" scx=Tangsa scx=Tnsa ",
 "1zlc 27 1 a "},
{" scx=Todhri scx=Todr ",
 "ld 1 2 1 2 1 9 1 1 1 22 1 1f1d 1g "},
{" scx=Tolong_Siki scx=Tols ",
 "1kfk 18 4 a "},
{" scx=Toto ",
 "jg 1 2ms3 v "},
{" scx=Tulu_Tigalari scx=Tutg ",
 "2jq a 35u 1 1 1 ri3 6 57 1 l1q a 1 1 2 1 1 12 1 a 1 1 2 1 1 4 1 a 1 2 8 2 "},
{" scx=Ugaritic scx=Ugar ",
 "1f9c u 1 1 "},
{" scx=Vai scx=Vaii ",
 "wlc 8c "},
{" scx=Vithkuqi scx=Vith ",
 "1fn4 b 1 f 1 7 1 2 1 b 1 f 1 7 1 2 "},
{" scx=Warang_Citi scx=Wara ",
 "1jfk 2b c 1 "},
{" scx=Wancho scx=Wcho ",
 "2ncw 1m 5 1 "},
{" scx=Old_Persian scx=Xpeo ",
 "1fa8 10 4 e "},
{" scx=Cuneiform scx=Xsux ",
 "1kw0 pm 2u 33 1 5 b 5g "},
{" scx=Yezidi scx=Yezi ",
 "170 1 e 1 3 1 1s a 1g5y 16 1 3 2 2 "},
{" scx=Yi scx=Yiii ",
 "9hd 2 5 a 2 8 67 1 lxg wd 3 1j hwa 5 "},
{" scx=Zanabazar_Square scx=Zanb ",
 "1jpc 20 "},
{" scx=Inherited scx=Zinh scx=Qaai ",
 "lr 1 2 1 1 f 3 7 2 1 2 g 1 2 1 i 1 5 1 4 168 2 3ff 1a 2 c k6 1i 1 1 1 5 ek 2 5e w 17o0 g g e r3 "
 "1 14hu 1a 2 n f4 3 h 8 2 7 u 4 h45u 6o "},
{" scx=Common scx=Zyyy ",
 "0 1t q 6 q 1b 1 c 1 2 1 5 n 1 v 1 ch 3 1 a 1 1 3 1 1 9 1 1 1 6 5 5 2 k 3i 1 6 1 1 1 hp 1 5z 1 "
 "ec 1 124 1 b9 4 36v c 2 x 1 v 1 a 1 2 1 7 1 b 3 b 1 f h y 1q 12 1 3 2 6 1 r 1 h 15 3 4 ii m b l "
 "ps 74 hg 2 3u e8 n 1 o 2 a 1 4 1 1 1 q bm 1 3 1 d 1 d 1 l 1 ep o v 1 1d f c 4 4h a 5 2o v 1 534 "
 "1s hl4 q 2u 3 r4 1 e 2 gbo a m l 2 c 1 j 1 4 43 1 1 w q 6 q 6 3j 7 1 7 a 5 b6 d 1f 19 13wj 71 3 "
 "c4 6 n f h 2n 38 1o 6u a 13 2 1q 3 h 8 2 7 u 4 1p 5x k c k c 2f r 7 3r 2d 1 1z 1 2 2 1 2 2 2 4 "
 "1 c 1 1 1 7 1 1t 1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 1e 41d 1w 24 1p jm 18 4 2s c f 2 f "
 "1 f 1 11 a 4u 1k q 1 2 d 18 4 9 n 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e "
 "9 13 9k 8 e 2 d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v gvly 1 u 2o "},
{" scx=Unknown scx=Zzzz ",
 "oo 2 6 4 7 1 1 1 k 1 b1 1 12 2 1e 2 3 1 1j 8 r 4 6 b 7i 1 1o 2 2t e 1n 2 1d 2 f 1 s 2 1 1 b 5 y "
 "5 6l 1 8 2 2 2 m 1 7 1 1 3 4 2 9 2 2 2 4 8 1 4 2 1 5 2 p 2 3 1 6 4 2 2 m 1 7 1 2 1 2 1 2 2 1 1 "
 "5 4 2 2 3 3 1 7 4 1 1 7 h a 3 1 9 1 3 1 m 1 7 1 2 1 5 2 a 1 3 1 3 2 1 f 4 2 c 7 7 1 3 1 8 2 2 2 "
 "m 1 7 1 2 1 5 2 9 2 2 2 3 7 3 4 2 1 5 2 i a 2 1 6 3 3 1 4 3 2 1 1 1 2 3 2 3 3 3 c 4 5 3 3 1 4 2 "
 "1 6 1 e l 5 d 1 3 1 n 1 g 2 9 1 3 1 4 7 2 1 3 1 2 2 4 2 a 7 m 1 3 1 n 1 a 1 5 2 9 1 3 1 4 7 2 5 "
 "3 1 4 2 a 1 3 c d 1 3 1 1f 1 3 1 6 4 g 2 q 1 3 1 i 3 o 1 9 1 1 2 7 3 1 4 6 1 1 1 8 6 a 2 3 c 1m "
 "4 t 11 2 1 1 1 5 1 o 1 1 1 n 2 5 1 1 1 7 1 a 2 4 w 20 1 10 4 13 1 10 1 f 1 d 11 5i 1 1 5 1 2 ah "
 "1 4 2 7 1 1 1 4 2 15 1 4 2 x 1 4 2 7 1 1 1 4 2 f 1 1l 1 4 2 1v 2 w 3 q 6 2e 2 6 2 il 3 2h 7 m 9 "
 "o 9 k c d 1 3 1 2 c 2m 2 a 6 a 6 q 6 2h 7 17 5 1y a v 1 c 4 c 4 1 3 16 2 5 b 18 4 q 6 b 3 1q 2 "
 "1t 1 t 2 b 6 a 6 e 2 1a 2 c k 25 1 4m 8 1o 3 f 3 1q 5 17 2 b 8 17 5 eu 2 6 2 12 2 6 2 8 1 1 1 1 "
 "1 1 1 v 2 1h 1 f 1 e 2 6 1 j 2 3 1 9 1 2t 1 c 2 r 1 d 3 y e x f 3w 4 ii m b l 1ec 2 am 5 19 1 1 "
 "5 1 2 1k 7 2 e o 9 7 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 3i y q 1 2h c 5y q 28 1 2e 2 2v 5 17 1 2m 1 "
 "2e 9 1c 1 mlp 3 1j 9 9o k 54 8 65 k 1o 3 a 6 1k 8 1y 8 c 6 38 b u 3 26 1 b 4 x 1 1j 9 e 2 a 2 "
 "2v o s a 6 2 6 2 6 9 7 1 7 1 1o 4 3i 2 a 6 8mc c n 4 1d sk 0 35s 0 2kg a6 2 2y 12 7 c 5 5 q 1 5 "
 "1 1 1 2 1 2 1 i2 w 16 6 1f 1 j 1 4 4 5 1 3r 2 1 1 5a 3 6 2 6 2 6 2 3 3 7 1 7 a 5 2 c 1 q 1 j 1 "
 "2 1 f 2 e y 3f 5 3 4 19 3 2g 1 d 3 1 1b 1a 3m t 3 1d f s 4 10 9 u 5 17 5 u 1 11 4 e 16 4e 2 a 6 "
 "10 4 10 4 14 8 1g b c 1 f 1 7 1 2 1 b 1 f 1 7 1 2 3 1g c 8n 9 m a 8 o 6 1 16 1 9 1x 6 2 1 1 18 "
 "1 2 3 1 2 n 1 20 8 9 1c j 1 2 5 x 3 r 5 r 12 1k 4 k 2 1e 1 2 5 8 1 3 1 t 2 3 4 a 7 9 7 1s w 13 "
 "4 c 9 1i 3 t 2 r 5 q 7 4 c 7 28 21 1j 1f d 1f 7 1a 8 a 6 12 3 t 8 2 5s v 1 16 1 3 2 2 g 6 8 9 x "
 "1a 8 16 m q 12 s k n 9 26 4 10 9 1w a 1 2 p 7 a 6 1h 1 i 8 13 9 2o 1 k b i 1 1b 1q 7 1 1 1 4 1 "
 "f 1 b 6 1n 5 a 6 4 1 8 2 2 2 m 1 7 1 2 1 5 1 a 2 2 2 3 2 1 6 1 5 7 2 7 3 5 b a 1 1 2 1 1 12 1 a "
 "1 1 2 1 1 4 1 a 1 2 8 2 t 2k 1 5 u 20 8 a 4m 1i 2 12 y 1x b a 6 d j 1m 6 a 6 k s r 2 f 4 n 55 "
 "1o 2s 2b c 8 2 1 2 8 1 2 1 u 1 2 2 c 9 a 1y 8 2 1a 2 b r 20 8 2b d 21 7 a 2e 8 2g y e a 6 9 1 "
 "19 1 e a t 3 w 2 m 1 e 21 7 1 2 1 18 3 1 1 2 1 9 8 a 6 6 1 2 1 11 1 2 1 6 7 a 6 18 4 a 6u p 7 h "
 "1 15 3 t 2d 1 f 1e d pn 2u 33 1 5 b 5g 218 2r d uu a 32z 5 g7 35s 0 249 1m 1c6 ft 7 v 1 a 4 29 "
 "1 a 6 u 2 6 a 1y a a 1 7 1 l 5 j c0 1m 5i 2j 5 p 2 p 18 23 4 1l 7 h 1s 5 b 7 9 5p2 15 w 2p 37 "
 "35s 0 35s 0 e5 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 1s4 2z 5 d 3 9 7 a 2 8 318 71 3 c4 6 n f h f "
 "1a 2 n 9 38 1o 6u a 13 2 5e l 1y 3e k c k c 2f 9 p 3r 2d 1 1z 1 2 2 1 2 2 2 4 1 c 1 1 1 7 1 1t "
 "1 4 2 8 1 7 1 s 1 4 1 5 1 1 3 7 1 9g 2 84 2 ji f 5 1 f uo v 6 6 5x 7 1 h 2 7 1 2 1 5 5 1q x 1 "
 "34 19 3 e 2 a 4 2 8w v h 1m 5 1 cw 16 5y 17 4 1 5c v 1 m 8 2 68 7 1 4 1 2 1 f 1 5h 2 g 15 24 4 "
 "a 4 2 lt 1w 24 1p 5e 4 1 r 1 2 1 1 2 1 1 a 1 4 1 1 1 1 6 1 4 1 1 1 1 1 1 3 1 2 1 1 2 1 1 1 1 1 "
 "1 1 1 1 1 2 1 1 2 4 1 7 1 4 1 4 1 1 1 a 1 h 5 3 1 5 1 h 1g 2 7i 18 4 2s c f 2 f 1 f 1 11 a 4u "
 "1k t d 18 4 9 7 2 e 6 4a rd 3 h 3 d 3 62 6 c 4 1 f c 4 1k 8 a 6 14 8 u 2 c 4 2 e 9 13 9k 8 e 2 "
 "d 3 b 3 1l 1 1 4 g 2 c 4 a 7 43 1 2v sl wyo w 3dq 2 4ge 2 5rl f ha 1wi f2 15u 3t7 5 6ju 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 29z 1 u 2o 3k 6o 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 "
 "35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 35s 0 2s0 "},
